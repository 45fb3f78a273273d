#pragma once

#include "src/remote/web/connections.h"

#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http/parser.hpp>

namespace halfmoon::web {

/// Reads requests and answers them, one at a time, until one asks for a WebSocket.
class HttpConnection : public std::enable_shared_from_this<HttpConnection> {
public:
    HttpConnection(asio::ip::tcp::socket socket, Connections& all);
    ~HttpConnection();
    HttpConnection(const HttpConnection&) = delete;
    HttpConnection& operator=(const HttpConnection&) = delete;

    void readHeader();
    void respond(int status, std::string text);
    /// It has shown the token, and its lines are being run.
    bool awaitsReply() const { return awaitsReply_; }
    void drop();

private:
    void route();
    bool isFromOwnPage() const;
    void serveFile(const std::string& target);
    void readBody();
    void handOnBody();
    /// Answers a request that could not be read, if anybody is still there.
    void fail(const beast::error_code& error);
    /// Ends the connection too, since the rest of the request is unread.
    void refuse(http::status status, const std::string& cause);
    void write(http::status status, const std::string& type, std::string content, bool staysOpen);
    void discardRest();

    Connections& all_;
    WebServer::Id id_;
    beast::tcp_stream stream_;
    beast::flat_buffer buffer_;
    std::optional<http::request_parser<http::string_body>> parser_;
    http::response<http::string_body> response_;
    /// Keeps it alive while the reply is made.
    asio::steady_timer replyWait_;
    bool awaitsReply_ = false;
};

} // namespace halfmoon::web
