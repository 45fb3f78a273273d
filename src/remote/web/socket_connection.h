#pragma once

#include "src/remote/web/connections.h"

#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/websocket/stream.hpp>

namespace halfmoon::web {

/// One WebSocket. It ends when its client falls silent, stops reading, or breaks a limit.
class SocketConnection : public std::enable_shared_from_this<SocketConnection> {
public:
    SocketConnection(asio::ip::tcp::socket socket, Connections& all);
    ~SocketConnection();
    SocketConnection(const SocketConnection&) = delete;
    SocketConnection& operator=(const SocketConnection&) = delete;

    void accept(const Request& request);
    void readNext();
    void send(std::string text);
    void close(const std::string& reason);

private:
    /// Something is always under way on this timer, which keeps the connection alive between its messages.
    void endAt(asio::steady_timer::time_point deadline);
    void end();

    Connections& all_;
    WebServer::Id id_;
    /// Without compression, which the short lines do not need.
    beast::websocket::stream<beast::tcp_stream, false> stream_;
    beast::flat_buffer incoming_;
    std::string outgoing_;
    asio::steady_timer deadline_;
    bool isClosing_ = false;
};

} // namespace halfmoon::web
