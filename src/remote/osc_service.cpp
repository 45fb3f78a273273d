#include "src/remote/osc_service.h"

#include "src/remote/refusals.h"

#include <QNetworkDatagram>

#include <fmt/format.h>

namespace halfmoon {
namespace {

/// UDP never says that a sender has gone. After this, what it held comes up, and a newcomer may have its place.
constexpr auto kSilentSenderTime = std::chrono::minutes(1);
/// After this it is sent no more changes, unless it has named a port to listen on.
constexpr auto kForgottenSenderTime = std::chrono::hours(1);
constexpr std::size_t kMostPortsOfSender = 4;
constexpr int kPacketsSentAtOnce = 48;
/// Then the window and the other remotes have their turn.
constexpr int kPacketsReadAtOnce = 64;
/// A flood is not answered packet for packet.
constexpr auto kRateRefusalInterval = std::chrono::seconds(1);
constexpr double kLinesForSync = 1000;
constexpr double kLinesForBadMessage = 20;
/// Room for a full burst while the main thread is drawing.
constexpr int kReceiveBufferBytes = 4 * 1024 * 1024;

void listenOn(std::deque<quint16>& ports, quint16 port) {
    std::erase(ports, port);
    ports.push_front(port);
    ports.resize(std::min(ports.size(), kMostPortsOfSender));
}

} // namespace

OscService::OscService(Session& session, const ListenAddress& address) : session_(session) {
    if (!socket_.bind(address.address, static_cast<quint16>(address.port), QUdpSocket::DontShareAddress)) {
        throw InputError(socket_.errorString().toStdString());
    }
    socket_.setSocketOption(QUdpSocket::ReceiveBufferSizeSocketOption, kReceiveBufferBytes);
    QObject::connect(&socket_, &QUdpSocket::readyRead, [this] { readPackets(); });
    feeding_.setTimerType(Qt::PreciseTimer);
    feeding_.setInterval(kFeedInterval);
    feeding_.callOnTimeout([this] { feedAll(); });
}

void OscService::readPackets() {
    for (int count = 0; count < kPacketsReadAtOnce && socket_.hasPendingDatagrams(); ++count) {
        const QNetworkDatagram datagram = socket_.receiveDatagram(kMostMessageBytes + 1);
        const auto port = static_cast<quint16>(datagram.senderPort());
        if (!datagram.isValid()) {
            continue;
        }
        if (Sender* sender = senderAt(datagram.senderAddress())) {
            run(*sender, port, datagram.data());
        } else if (strangers_.take(kLinesForBadMessage)) {
            refuse(datagram.senderAddress(), port, fmt::format("{} computers are sending already", kMostClients));
        }
    }
}

OscService::Sender* OscService::senderAt(const QHostAddress& address) {
    if (const auto known = std::ranges::find(senders_, address, &Sender::address); known != senders_.end()) {
        return &*known;
    }
    if (std::ssize(senders_) == kMostClients) {
        const auto stalest = std::ranges::min_element(senders_, {}, &Sender::heardAt);
        if (LiveClock::now() - stalest->heardAt < kSilentSenderTime) {
            return nullptr;
        }
        senders_.erase(stalest);
    }
    senders_.push_back({address, std::make_unique<RemoteClient>(session_), ChangeFeed(session_.instrument())});
    // It gets the whole console only if it asks.
    senders_.back().feed.take();
    feeding_.start();
    return &senders_.back();
}

void OscService::run(Sender& sender, quint16 port, const QByteArray& packet) {
    sender.heardAt = LiveClock::now();
    const auto refusing = [&](const std::function<void()>& work) {
        try {
            work();
        } catch (const TooFast&) {
            throw;
        } catch (const InputError& error) {
            sender.client->spend(kLinesForBadMessage);
            refuse(sender.address, port, error.what());
        }
    };
    try {
        std::vector<OscMessage> messages;
        refusing([&] {
            sender.client->spend(1);
            if (static_cast<std::size_t>(packet.size()) > kMostMessageBytes) {
                throw InputError(fmt::format("a packet may have {} bytes at most", kMostMessageBytes));
            }
            messages = readOscPacket(packet);
            sender.client->spend(static_cast<double>(messages.size()) - 1);
            listenOn(sender.ports, port);
        });
        for (const OscMessage& message : messages) {
            refusing([&] { runMessage(sender, message); });
        }
    } catch (const TooFast& error) {
        // The message that would have ended a note may be among those that are refused.
        sender.client->letGo();
        if (sender.heardAt - sender.refusedAt >= kRateRefusalInterval) {
            sender.refusedAt = sender.heardAt;
            refuse(sender.address, port, error.what());
        }
    }
}

void OscService::runMessage(Sender& sender, const OscMessage& message) {
    const auto* number = message.arguments.empty() ? nullptr : std::get_if<double>(&message.arguments.front());
    // Two programs that echo what they do not know would else keep each other busy.
    if (message.address == "/error") {
        return;
    }
    if (message.address == "/sync") {
        sender.client->spend(kLinesForSync);
        sender.feed.startAgain();
    } else if (message.address == "/listen") {
        if (number == nullptr || *number < 1 || *number > std::numeric_limits<quint16>::max()) {
            throw InputError("'/listen' takes the port, from 1 to 65535, that changes are to be sent to");
        }
        sender.namedPort = static_cast<quint16>(*number);
    } else {
        runOscMessage(message, session_.instrument().console()->spec(), *sender.client);
        emit session_.playedElsewhere();
    }
}

void OscService::refuse(const QHostAddress& address, quint16 port, const std::string& cause) {
    socket_.writeDatagram(QByteArray::fromStdString(oscPacketOf({"/error", {cause}})), address, port);
}

void OscService::takeChanges(Sender& sender) {
    const ChangeFeed::Changes changes = sender.feed.take();
    if (changes.isNewConsole) {
        // OSC has no word for a new console, so the old one's keys are put out one by one.
        for (const std::string& address : std::exchange(sender.keysDown, {})) {
            sender.unsent.push_back(oscPacketOf({address, {0.0}}));
        }
    }
    for (const Event& event : changes.events) {
        const OscMessage message = oscMessageOf(event, changes.console->spec());
        if (event.type == EventType::keyDown) {
            sender.keysDown.insert(message.address);
        } else {
            sender.keysDown.erase(message.address);
        }
        sender.unsent.push_back(oscPacketOf(message));
    }
}

void OscService::feedAll() {
    std::erase_if(senders_, [](const Sender& sender) {
        return !sender.namedPort && LiveClock::now() - sender.heardAt >= kForgottenSenderTime;
    });
    if (senders_.empty()) {
        feeding_.stop();
    }
    for (Sender& sender : senders_) {
        if (LiveClock::now() - sender.heardAt >= kSilentSenderTime) {
            sender.client->letGo();
        }
        if (sender.unsent.empty()) {
            takeChanges(sender);
        }
        const std::deque<quint16> ports = sender.namedPort ? std::deque{*sender.namedPort} : sender.ports;
        for (int count = 0; count < kPacketsSentAtOnce && !sender.unsent.empty(); ++count) {
            for (const quint16 port : ports) {
                socket_.writeDatagram(sender.unsent.front().data(), std::ssize(sender.unsent.front()), sender.address,
                                      port);
            }
            sender.unsent.pop_front();
        }
    }
}

} // namespace halfmoon
