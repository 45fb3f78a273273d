#pragma once

#include "src/app/remote_access.h"
#include "src/remote/change_feed.h"
#include "src/remote/line_queue.h"
#include "src/remote/page_files.h"

namespace halfmoon {

/// The main thread's side of the page: it runs the lines that come in, and tells each socket what has changed.
class PageService {
public:
    /// Throws InputError if it cannot listen there.
    PageService(Session& session, const ListenAddress& address, const std::string& token);
    ~PageService();

    int port() const { return server_.port(); }

private:
    using Id = WebServer::Id;

    struct Socket {
        std::shared_ptr<RemoteClient> client;
        ChangeFeed feed;
        std::string replies{};
        /// Those of the last panel and state that were sent.
        const Catalogue* catalogue = nullptr;
        std::string stateLine{};
        LiveClock::time_point sentAt{};
        bool isSending = false;
    };

    WebServer::Handlers handlers();
    void runPost(Id id, const std::string& text);
    void open(Id id, const std::string& acceptedLanguages);
    void runMessage(Id id, const std::string& text);
    void forget(Id id);
    void drop(Id id, const std::string& reason);
    void feedAll();
    std::string changesFor(Socket& socket);

    Session& session_;
    LineQueue lines_;
    /// All requests are one client, so that one may let go of the keys that another has pressed.
    std::shared_ptr<RemoteClient> poster_;
    std::map<Id, Socket> sockets_;
    QTimer feeding_;
    PageFiles files_;
    TaskQueue mainThread_;
    /// Last, since its thread uses the others.
    WebServer server_;
};

} // namespace halfmoon
