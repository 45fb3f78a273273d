#include "src/remote/web/http_connection.h"

#include "src/remote/limits.h"
#include "src/remote/web/request_checks.h"
#include "src/remote/web/socket_connection.h"

#include <boost/asio/write.hpp>
#include <boost/beast/http/read.hpp>
#include <boost/beast/http/write.hpp>

#include <fmt/format.h>

namespace halfmoon::web {
namespace {

constexpr std::uint32_t kMostHeaderBytes = 8 * 1024;
constexpr auto kRequestTimeout = std::chrono::seconds(10);
/// The walnut is half a megabyte, and a church's network may be poor.
constexpr auto kResponseTimeout = std::chrono::seconds(30);
constexpr auto kDiscardTime = std::chrono::seconds(1);
constexpr const char* kPlainText = "text/plain; charset=utf-8";
constexpr std::string_view kContinue = "HTTP/1.1 100 Continue\r\n\r\n";

std::string addressText(const asio::ip::address& address) {
    const bool isMapped = address.is_v6() && address.to_v6().is_v4_mapped();
    return isMapped ? asio::ip::make_address_v4(asio::ip::v4_mapped, address.to_v6()).to_string() : address.to_string();
}

} // namespace

HttpConnection::HttpConnection(asio::ip::tcp::socket socket, Connections& all)
    : all_(all), id_(++all.lastId), stream_(std::move(socket)), replyWait_(stream_.get_executor()) {
    all_.requests[id_] = this;
}

HttpConnection::~HttpConnection() {
    all_.requests.erase(id_);
}

void HttpConnection::drop() {
    all_.requests.erase(id_);
    stream_.close();
}

void HttpConnection::readHeader() {
    parser_.emplace();
    parser_->header_limit(kMostHeaderBytes);
    parser_->body_limit(kMostMessageBytes);
    stream_.expires_after(kRequestTimeout);
    http::async_read_header(stream_, buffer_, *parser_,
                            [self = shared_from_this()](beast::error_code error, std::size_t) {
                                error ? self->fail(error) : self->route();
                            });
}

bool HttpConnection::isFromOwnPage() const {
    const Request& request = parser_->get();
    beast::error_code error;
    const asio::ip::tcp::endpoint local = stream_.socket().local_endpoint(error);
    const std::string_view host = headerOf(request, http::field::host);
    return !error && namesThisComputer(host, addressText(local.address()), all_.computerName) &&
           (request.count(http::field::origin) == 0 || isOwnOrigin(headerOf(request, http::field::origin), host));
}

void HttpConnection::route() {
    const Request& request = parser_->get();
    const std::string target(request.target().data(), request.target().size());
    const std::string path = target.substr(0, target.find('?'));
    const bool wantsSocket = path == "/api/socket";
    const std::string_view token = offeredToken(headerOf(request, http::field::authorization),
                                                headerOf(request, http::field::sec_websocket_protocol));
    if (!isFromOwnPage()) {
        refuse(http::status::forbidden, "the Host or the Origin is not this computer's; use its address");
    } else if (!wantsSocket && path != "/api/command") {
        serveFile(target);
    } else if (!isSameToken(token, all_.token)) {
        refuse(http::status::unauthorized,
               "the token is missing, wrong or revoked; send 'Authorization: Bearer TOKEN'");
    } else if (!wantsSocket) {
        request.method() == http::verb::post ? readBody() : refuse(http::status::method_not_allowed, "use POST");
    } else if (!beast::websocket::is_upgrade(request)) {
        refuse(http::status::upgrade_required, "this is a WebSocket");
    } else if (std::ssize(all_.sockets) >= kMostClients) {
        refuse(http::status::service_unavailable, fmt::format("{} clients are connected already", kMostClients));
    } else {
        std::make_shared<SocketConnection>(stream_.release_socket(), all_)->accept(request);
    }
}

void HttpConnection::serveFile(const std::string& target) {
    const Request& request = parser_->get();
    if (request.method() != http::verb::get && request.method() != http::verb::head) {
        refuse(http::status::method_not_allowed, "use GET");
    } else if (std::optional<WebServer::File> file = all_.handlers.file(target)) {
        write(http::status::ok, file->type, std::move(file->content), request.keep_alive() && parser_->is_done());
    } else {
        refuse(http::status::not_found, "there is no such page");
    }
}

void HttpConnection::readBody() {
    const auto read = [self = shared_from_this()](beast::error_code, std::size_t) {
        http::async_read(self->stream_, self->buffer_, *self->parser_, [self](beast::error_code error, std::size_t) {
            error ? self->fail(error) : self->handOnBody();
        });
    };
    if (beast::iequals(parser_->get()[http::field::expect], "100-continue")) {
        asio::async_write(stream_, asio::buffer(kContinue.data(), kContinue.size()), read);
    } else {
        read({}, 0);
    }
}

void HttpConnection::handOnBody() {
    awaitsReply_ = true;
    replyWait_.expires_at(asio::steady_timer::time_point::max());
    replyWait_.async_wait([self = shared_from_this()](beast::error_code) {});
    all_.handlers.posted(id_, std::move(parser_->get().body()));
}

void HttpConnection::respond(int status, std::string text) {
    awaitsReply_ = false;
    write(static_cast<http::status>(status), kPlainText, std::move(text), parser_->get().keep_alive());
    replyWait_.cancel();
}

void HttpConnection::fail(const beast::error_code& error) {
    if (error == http::error::body_limit) {
        refuse(http::status::payload_too_large, fmt::format("a request may have {} bytes at most", kMostMessageBytes));
    } else if (error == http::error::header_limit) {
        refuse(http::status::request_header_fields_too_large, "the headers are too long");
    } else if (error.category() == make_error_code(http::error::bad_method).category() &&
               error != http::error::end_of_stream) {
        refuse(http::status::bad_request, "this is not HTTP: " + error.message());
    }
}

void HttpConnection::refuse(http::status status, const std::string& cause) {
    write(status, kPlainText, "error " + cause + "\n", false);
}

void HttpConnection::write(http::status status, const std::string& type, std::string content, bool staysOpen) {
    const Request& request = parser_->get();
    response_ = {status, request.version()};
    response_.set(http::field::content_type, type);
    response_.set(http::field::cache_control, "no-cache");
    response_.set("X-Content-Type-Options", "nosniff");
    response_.set("Referrer-Policy", "no-referrer");
    if (status == http::status::ok) {
        // Safari before 15.4 does not count a WebSocket as 'self'.
        response_.set(
            "Content-Security-Policy",
            fmt::format("default-src 'self'; connect-src 'self' ws://{}; base-uri 'none'; form-action 'none'; "
                        "frame-ancestors 'none'",
                        headerOf(request, http::field::host)));
    } else if (status == http::status::unauthorized) {
        response_.set(http::field::www_authenticate, "Bearer");
    } else if (status == http::status::too_many_requests) {
        response_.set(http::field::retry_after, "1");
    }
    response_.keep_alive(staysOpen);
    response_.content_length(content.size());
    response_.body() = request.method() == http::verb::head ? "" : std::move(content);
    stream_.expires_after(kResponseTimeout);
    http::async_write(stream_, response_, [self = shared_from_this(), staysOpen](beast::error_code error, std::size_t) {
        if (error) {
            return;
        }
        if (staysOpen) {
            self->readHeader();
            return;
        }
        self->stream_.socket().shutdown(asio::ip::tcp::socket::shutdown_send, error);
        self->stream_.expires_after(kDiscardTime);
        self->discardRest();
    });
}

// Closing a socket that has unread bytes resets it, and the client would never see why it was refused.
void HttpConnection::discardRest() {
    buffer_.clear();
    stream_.async_read_some(buffer_.prepare(kMostMessageBytes),
                            [self = shared_from_this()](beast::error_code error, std::size_t) {
                                if (!error) {
                                    self->discardRest();
                                }
                            });
}

} // namespace halfmoon::web
