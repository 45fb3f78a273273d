#include "src/remote/web/socket_connection.h"

#include "src/remote/limits.h"

namespace halfmoon::web {
namespace {

namespace websocket = beast::websocket;

/// It is pinged after half of this. What a tablet held comes up this soon after its network is lost.
constexpr auto kSilenceTimeout = std::chrono::seconds(4);
constexpr auto kSendTimeout = std::chrono::seconds(10);
constexpr auto kCloseTimeout = std::chrono::seconds(1);
/// Small, so that a slow client skips old values where the kernel would queue them.
constexpr int kSendBufferBytes = 32 * 1024;

} // namespace

SocketConnection::SocketConnection(asio::ip::tcp::socket socket, Connections& all)
    : all_(all), id_(++all.lastId), stream_(std::move(socket)), deadline_(stream_.get_executor()) {
    all_.sockets[id_] = this;
    beast::error_code ignored;
    stream_.next_layer().socket().set_option(asio::socket_base::send_buffer_size(kSendBufferBytes), ignored);
    stream_.set_option(websocket::stream_base::timeout{kSendTimeout, kSilenceTimeout, true});
    stream_.read_message_max(kMostMessageBytes);
    stream_.auto_fragment(false);
}

SocketConnection::~SocketConnection() {
    all_.sockets.erase(id_);
}

void SocketConnection::accept(const Request& request) {
    // A browser hangs up unless one of the protocols that it offered is chosen.
    const bool offersOurs =
        headerOf(request, http::field::sec_websocket_protocol).find("halfmoon") != std::string::npos;
    stream_.set_option(websocket::stream_base::decorator([offersOurs](websocket::response_type& response) {
        response.set(http::field::server, "Halfmoon");
        if (offersOurs) {
            response.set(http::field::sec_websocket_protocol, "halfmoon");
        }
    }));
    const std::string languages(headerOf(request, http::field::accept_language));
    stream_.async_accept(request, [self = shared_from_this(), languages](beast::error_code error) {
        if (!error) {
            self->endAt(asio::steady_timer::time_point::max());
            self->all_.handlers.socketOpened(self->id_, languages);
            self->readNext();
        }
    });
}

void SocketConnection::readNext() {
    incoming_.clear();
    stream_.async_read(incoming_, [self = shared_from_this()](beast::error_code error, std::size_t size) {
        if (error) {
            self->end();
        } else if (!self->isClosing_) {
            self->all_.handlers.received(self->id_, {static_cast<const char*>(self->incoming_.data().data()), size});
        }
    });
}

void SocketConnection::send(std::string text) {
    if (isClosing_) {
        return;
    }
    outgoing_ = std::move(text);
    endAt(std::chrono::steady_clock::now() + kSendTimeout);
    stream_.async_write(asio::buffer(outgoing_), [self = shared_from_this()](beast::error_code error, std::size_t) {
        if (error) {
            self->end();
        } else if (!self->isClosing_) {
            self->endAt(asio::steady_timer::time_point::max());
            self->all_.handlers.sent(self->id_);
        }
    });
}

void SocketConnection::close(const std::string& reason) {
    if (!std::exchange(isClosing_, true)) {
        endAt(std::chrono::steady_clock::now() + kCloseTimeout);
        stream_.async_close({websocket::close_code::policy_error, reason},
                            [self = shared_from_this()](beast::error_code) { self->end(); });
    }
}

void SocketConnection::endAt(asio::steady_timer::time_point deadline) {
    deadline_.expires_at(deadline);
    deadline_.async_wait([self = shared_from_this()](beast::error_code error) {
        if (!error) {
            self->end();
        }
    });
}

void SocketConnection::end() {
    isClosing_ = true;
    deadline_.cancel();
    stream_.next_layer().close();
    if (all_.sockets.erase(id_) > 0) {
        all_.handlers.socketClosed(id_);
    }
}

} // namespace halfmoon::web
