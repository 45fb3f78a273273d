#pragma once

#include "src/remote/web/web_server.h"

// Before Boost 1.75, Asio uses std::exchange without including it.
#include <utility>

#include <boost/beast/core/tcp_stream.hpp>
#include <boost/beast/http/message.hpp>
#include <boost/beast/http/string_body.hpp>

#include <map>

namespace halfmoon::web {

namespace asio = boost::asio;
namespace beast = boost::beast;
namespace http = beast::http;

using Request = http::request<http::string_body>;

class HttpConnection;
class SocketConnection;

/// What a server's connections share. Each lives for as long as something is under way on it. Server's thread only.
struct Connections {
    WebServer::Handlers handlers;
    std::string token;
    std::string computerName;
    WebServer::Id lastId = 0;
    /// The oldest first.
    std::map<WebServer::Id, HttpConnection*> requests{};
    std::map<WebServer::Id, SocketConnection*> sockets{};
};

inline std::string_view headerOf(const Request& request, http::field name) {
    const auto value = request[name];
    return {value.data(), value.size()};
}

} // namespace halfmoon::web
