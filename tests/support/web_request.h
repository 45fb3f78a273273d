#pragma once

#include "src/app/remote_access.h"

#include <QTcpSocket>

namespace halfmoon::test {

inline constexpr const char* kSocketRequest =
    "GET /api/socket HTTP/1.1\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n"
    "Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==";

/// A request with the token to the page's server, for a test that runs the session itself.
class WebRequest {
public:
    /// `head` is the first line, and any headers of its own.
    WebRequest(RemoteAccess& access, const std::string& head) {
        const ListenAddress server = access.listening(RemoteAccess::Service::page).value();
        socket_.connectToHost(server.address, static_cast<quint16>(server.port));
        socket_.write(QByteArray::fromStdString(head + "\r\nHost: localhost\r\nAuthorization: Bearer " +
                                                access.token() + "\r\n\r\n"));
    }

    /// In all that has come back so far. A server's WebSocket frames are not masked, so their text is there too.
    bool hasReceived(const char* text) { return received_.append(socket_.readAll()).contains(text); }

private:
    QTcpSocket socket_;
    QByteArray received_;
};

} // namespace halfmoon::test
