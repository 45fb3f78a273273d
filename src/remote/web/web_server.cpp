#include "src/remote/web/web_server.h"

#include "src/formats/text/input_error.h"
#include "src/remote/web/http_connection.h"
#include "src/remote/web/socket_connection.h"

#include <boost/asio/ip/host_name.hpp>
#include <boost/asio/post.hpp>

#include <fcntl.h>

#include <thread>

namespace halfmoon {
namespace {

namespace asio = boost::asio;
using asio::ip::tcp;

/// Beside the WebSockets. A browser opens six while it loads the page.
constexpr std::size_t kMostRequests = 128;
/// With no file descriptor left, accepting fails at once, again and again.
constexpr auto kPauseAfterFailure = std::chrono::milliseconds(100);

/// Programs that this one starts must not keep its port.
void closeOnExec(int descriptor) {
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
}

} // namespace

struct WebServer::Running {
    explicit Running(web::Connections connections) : all(std::move(connections)) {}

    void listen(const tcp::endpoint& endpoint) {
        acceptor.open(endpoint.protocol());
        closeOnExec(acceptor.native_handle());
        acceptor.set_option(tcp::acceptor::reuse_address(true));
        acceptor.bind(endpoint);
        acceptor.listen();
        port = acceptor.local_endpoint().port();
    }

    void acceptNext() {
        acceptor.async_accept([this](boost::system::error_code error, tcp::socket socket) {
            if (error) {
                pause.expires_after(kPauseAfterFailure);
                pause.async_wait([this](boost::system::error_code) { acceptNext(); });
                return;
            }
            if (makeRoom()) {
                closeOnExec(socket.native_handle());
                socket.set_option(tcp::no_delay(true), error);
                std::make_shared<web::HttpConnection>(std::move(socket), all)->readHeader();
            }
            acceptNext();
        });
    }

    /// The oldest gives way, so that connections which are opened and left idle cannot lock a tablet out.
    bool makeRoom() {
        if (all.requests.size() < kMostRequests) {
            return true;
        }
        const auto oldest =
            std::ranges::find_if(all.requests, [](const auto& one) { return !one.second->awaitsReply(); });
        if (oldest == all.requests.end()) {
            return false;
        }
        oldest->second->drop();
        return true;
    }

    /// Runs `task` on the server's thread, if that connection is still there.
    template <typename Connection, typename Task>
    void post(std::map<Id, Connection*>& connections, Id id, Task task) {
        asio::post(context, [&connections, id, task = std::move(task)]() mutable {
            if (const auto found = connections.find(id); found != connections.end()) {
                task(*found->second);
            }
        });
    }

    /// Before the context, whose end is the connections' end.
    web::Connections all;
    asio::io_context context{1};
    tcp::acceptor acceptor{context};
    asio::steady_timer pause{context};
    int port = 0;
    std::jthread thread;
};

WebServer::WebServer(const std::string& address, int port, std::string token, Handlers handlers) {
    try {
        running_ =
            std::make_unique<Running>(web::Connections{std::move(handlers), std::move(token), asio::ip::host_name()});
        running_->listen({asio::ip::make_address(address), static_cast<std::uint16_t>(port)});
    } catch (const boost::system::system_error& error) {
        throw InputError(error.code().message());
    }
    running_->acceptNext();
    running_->thread = std::jthread([this] { running_->context.run(); });
}

WebServer::~WebServer() {
    running_->context.stop();
    running_->thread.join();
}

int WebServer::port() const {
    return running_->port;
}

void WebServer::respond(Id id, int status, std::string text) {
    running_->post(running_->all.requests, id, [status, text = std::move(text)](web::HttpConnection& request) mutable {
        request.respond(status, std::move(text));
    });
}

void WebServer::readNext(Id id) {
    running_->post(running_->all.sockets, id, [](web::SocketConnection& socket) { socket.readNext(); });
}

void WebServer::send(Id id, std::string text) {
    running_->post(running_->all.sockets, id,
                   [text = std::move(text)](web::SocketConnection& socket) mutable { socket.send(std::move(text)); });
}

void WebServer::close(Id id, std::string reason) {
    running_->post(running_->all.sockets, id,
                   [reason = std::move(reason)](web::SocketConnection& socket) { socket.close(reason); });
}

} // namespace halfmoon
