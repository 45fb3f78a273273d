#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace halfmoon {

/// HTTP and WebSocket on a thread of their own. It checks who is asking, serves the page's files, and hands on the
/// lines of text that come with the token. It knows nothing of organs.
class WebServer {
public:
    /// Names one connection. What is asked of one that has ended is ignored.
    using Id = std::uint64_t;

    struct File {
        std::string type;
        std::string content;
    };

    /// All are called on the server's thread.
    struct Handlers {
        /// For the path and query of a GET, which needs no token.
        std::function<std::optional<File>(const std::string& target)> file;
        /// A POST's body. Answer it with respond().
        std::function<void(Id, std::string lines)> posted;
        std::function<void(Id, std::string acceptedLanguages)> socketOpened;
        /// No more is read from that socket until readNext().
        std::function<void(Id, std::string lines)> received;
        /// Nothing more may be sent to a socket until this.
        std::function<void(Id)> sent;
        std::function<void(Id)> socketClosed;
    };

    /// Throws InputError if it cannot listen there.
    WebServer(const std::string& address, int port, std::string token, Handlers handlers);
    /// Ends every connection.
    ~WebServer();

    int port() const;

    void respond(Id id, int status, std::string text);
    void readNext(Id id);
    void send(Id id, std::string text);
    /// Tells the client why, if it still listens.
    void close(Id id, std::string reason);

private:
    struct Running;

    std::unique_ptr<Running> running_;
};

} // namespace halfmoon
