#include "src/remote/remote.h"

#include "src/remote/osc_service.h"
#include "src/remote/page_service.h"

#include <QCoreApplication>

namespace halfmoon {
namespace {

/// A port may be held for a while by a copy that is ending, and an address may come with the network.
constexpr auto kListenRetryInterval = std::chrono::seconds(3);

class Remote {
    Q_DECLARE_TR_FUNCTIONS(Remote)

public:
    explicit Remote(Session& session) : session_(session), access_(session.remote()) {
        retry_.setSingleShot(true);
        retry_.callOnTimeout([this] { follow(); });
        QObject::connect(&access_, &RemoteAccess::changed, &retry_, [this] { follow(); });
        follow();
    }

private:
    using Service = RemoteAccess::Service;

    template <typename Server>
    struct Running {
        std::optional<ListenAddress> wanted;
        std::unique_ptr<Server> server;
    };

    void follow() {
        const std::string token = access_.wanted(Service::page) ? access_.token() : "";
        // A new token ends all that was begun with the old one.
        if (std::exchange(token_, token) != token) {
            page_.server.reset();
        }
        keepRunning(Service::page, page_, token);
        keepRunning(Service::osc, osc_);
    }

    template <typename Server, typename... Arguments>
    void keepRunning(Service service, Running<Server>& running, const Arguments&... arguments) {
        const std::optional<ListenAddress> wanted = access_.wanted(service);
        const bool isAsBefore = std::exchange(running.wanted, wanted) == wanted;
        if (isAsBefore && (running.server || !wanted)) {
            return;
        }
        // A port that the system chose stays the same.
        std::optional<ListenAddress> address =
            isAsBefore && access_.listening(service) ? access_.listening(service) : wanted;
        const QString topic = service == Service::page ? "remote" : "osc";
        running.server.reset();
        try {
            if (address) {
                running.server = std::make_unique<Server>(session_, *address, arguments...);
                address->port = running.server->port();
            }
            session_.notices().withdraw(topic);
        } catch (const InputError& error) {
            const QString text = service == Service::page ? tr("The remote page cannot listen on %1: %2")
                                                          : tr("OSC cannot listen on %1: %2");
            // Once, and not at each further try.
            if (!isAsBefore || access_.listening(service)) {
                session_.notices().post(topic, text.arg(address->reachableText(), QString::fromUtf8(error.what())));
            }
            address.reset();
            retry_.start(kListenRetryInterval);
        }
        access_.reportListening(service, address);
    }

    Session& session_;
    RemoteAccess& access_;
    std::string token_;
    Running<PageService> page_;
    Running<OscService> osc_;
    QTimer retry_;
};

} // namespace

std::shared_ptr<void> openRemote(Session& session) {
    return std::make_shared<Remote>(session);
}

} // namespace halfmoon
