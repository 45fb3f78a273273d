#pragma once

#include "src/app/remote_access.h"
#include "src/remote/change_feed.h"
#include "src/remote/osc_addresses.h"

#include <QUdpSocket>

#include <deque>
#include <list>

namespace halfmoon {

/// OSC over UDP. Each computer that sends is one client, and is sent what changes from then on.
class OscService {
public:
    /// Throws InputError if it cannot listen there.
    OscService(Session& session, const ListenAddress& address);

    int port() const { return socket_.localPort(); }

private:
    struct Sender {
        QHostAddress address;
        std::unique_ptr<RemoteClient> client;
        ChangeFeed feed;
        /// Changes go there, or else to all of `ports`.
        std::optional<quint16> namedPort{};
        /// The last few that it sent from, the newest first.
        std::deque<quint16> ports{};
        /// Packets go out a few at a time, since a whole console at once would overflow the receiver's buffer.
        std::deque<std::string> unsent{};
        /// The addresses of the keys that it was told are down.
        std::set<std::string> keysDown{};
        LiveClock::time_point heardAt{};
        LiveClock::time_point refusedAt{};
    };

    void readPackets();
    /// Null if there is no room for another.
    Sender* senderAt(const QHostAddress& address);
    void run(Sender& sender, quint16 port, const QByteArray& packet);
    void runMessage(Sender& sender, const OscMessage& message);
    void refuse(const QHostAddress& address, quint16 port, const std::string& cause);
    static void takeChanges(Sender& sender);
    void feedAll();

    Session& session_;
    QUdpSocket socket_;
    std::list<Sender> senders_;
    /// For the refusals of computers that have no place.
    RateLimit strangers_;
    QTimer feeding_;
};

} // namespace halfmoon
