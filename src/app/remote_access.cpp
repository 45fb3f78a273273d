#include "src/app/remote_access.h"

#include <QFileInfo>
#include <QNetworkInterface>
#include <QRandomGenerator>

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr int kRemoteFormat = 1;
constexpr int kHighestPort = 65535;
constexpr std::size_t kTokenDigits = 32;

struct ServiceKeys {
    const char* reach;
    const char* port;
    int usualPort;
};

const ServiceKeys& keysOf(RemoteAccess::Service service) {
    static constexpr std::array<ServiceKeys, 2> kKeys{{{"page", "page_port", 8091}, {"osc", "osc_port", 9091}}};
    return kKeys[static_cast<int>(service)];
}

void checkRemoteFile(const Node& file) {
    file.allowKeys({"format", "page", "page_port", "osc", "osc_port", "allow_power_off", "token"});
    for (const auto service : {RemoteAccess::Service::page, RemoteAccess::Service::osc}) {
        file.choiceOr(keysOf(service).reach, kReachNames, Reach::off);
        file.wholeOr(keysOf(service).port, 1, kHighestPort, 1);
    }
    file.flagOr("allow_power_off", false);
    if (const Node* token = file.find("token");
        token != nullptr && (token->text().size() != kTokenDigits ||
                             lowerCase(token->text()).find_first_not_of("0123456789abcdef") != std::string::npos)) {
        token->fail("'token' must have 32 hexadecimal digits; leave it out to have a new one made");
    }
}

Node newToken() {
    QRandomGenerator& source = *QRandomGenerator::system();
    return Node::ofText(fmt::format("{:016x}{:016x}", source.generate64(), source.generate64()));
}

QDateTime remoteFileChangedAt() {
    return QFileInfo(QString::fromStdString(configPath("remote.toml"))).metadataChangeTime();
}

/// The system lists real network cards before the bridges of containers and virtual machines.
QHostAddress addressOnHomeNetwork() {
    for (const QNetworkInterface& card : QNetworkInterface::allInterfaces()) {
        const bool isInUse = card.flags().testFlags(QNetworkInterface::IsRunning | QNetworkInterface::CanBroadcast);
        for (const QNetworkAddressEntry& entry : isInUse ? card.addressEntries() : QList<QNetworkAddressEntry>()) {
            if (entry.ip().protocol() == QAbstractSocket::IPv4Protocol) {
                return entry.ip();
            }
        }
    }
    return QHostAddress(QHostAddress::LocalHost);
}

} // namespace

ListenAddress ListenAddress::parse(const std::string& text) {
    const std::size_t colon = text.rfind(':');
    const auto port = wholeNumberIn(colon == std::string::npos ? text : text.substr(colon + 1), 0, kHighestPort);
    if (!port) {
        throw InputError(fmt::format("'{}' does not end in a port from 0 to 65535; write 8091 for this computer alone, "
                                     "or 0.0.0.0:8091 for the network",
                                     text));
    }
    ListenAddress parsed{.port = *port};
    if (colon == std::string::npos) {
        return parsed;
    }
    QString host = QString::fromStdString(text.substr(0, colon));
    if (host.startsWith('[') && host.endsWith(']')) {
        host = host.mid(1, host.size() - 2);
    }
    if (host.toLower() != "localhost" && !parsed.address.setAddress(host)) {
        throw InputError(fmt::format("'{}' is not an address such as 192.168.1.20; 0.0.0.0 stands for all that this "
                                     "computer has",
                                     host.toStdString()));
    }
    return parsed;
}

QString ListenAddress::reachableText() const {
    const bool isAll = address == QHostAddress::AnyIPv4 || address == QHostAddress::AnyIPv6;
    const QHostAddress own = isAll ? addressOnHomeNetwork() : address;
    const bool needsBrackets = own.protocol() == QAbstractSocket::IPv6Protocol;
    return (needsBrackets ? "[" + own.toString() + "]" : own.toString()) + ":" + QString::number(port);
}

RemoteAccess::RemoteAccess(Notices& notices) : notices_(notices) {
    openFile();
}

void RemoteAccess::openFile() {
    file_.emplace(configPath("remote.toml"), kRemoteFormat, checkRemoteFile, notices_, alwaysSaving_);
    file_->keepPrivate();
    fileChangedAt_ = remoteFileChangedAt();
}

void RemoteAccess::followFile() {
    if (remoteFileChangedAt() != fileChangedAt_) {
        openFile();
        emit changed();
    }
}

void RemoteAccess::save(const std::string& key, const Node& value) {
    file_->change([key, value](Node& file) { file.set(key, value); });
}

Reach RemoteAccess::reach(Service service) const {
    if (const auto& given = of(service).forThisRun) {
        return given->address.isLoopback() ? Reach::thisComputer : Reach::network;
    }
    return file_->content().choiceOr(keysOf(service).reach, kReachNames, Reach::off);
}

int RemoteAccess::savedPort(Service service) const {
    return file_->content().wholeOr(keysOf(service).port, 1, kHighestPort, keysOf(service).usualPort);
}

std::optional<ListenAddress> RemoteAccess::wanted(Service service) const {
    if (of(service).forThisRun || reach(service) == Reach::off) {
        return of(service).forThisRun;
    }
    const auto address = reach(service) == Reach::network ? QHostAddress::AnyIPv4 : QHostAddress::LocalHost;
    return ListenAddress{QHostAddress(address), savedPort(service)};
}

void RemoteAccess::setForThisRun(Service service, const ListenAddress& address) {
    of(service).forThisRun = address;
    emit changed();
}

void RemoteAccess::setReach(Service service, Reach reach) {
    of(service).forThisRun.reset();
    save(keysOf(service).reach, Node::ofText(kReachNames[static_cast<int>(reach)]));
    emit changed();
}

void RemoteAccess::setPort(Service service, int port) {
    if (auto& given = of(service).forThisRun) {
        given->port = port;
    }
    save(keysOf(service).port, Node::ofNumber(port));
    emit changed();
}

bool RemoteAccess::allowsPowerOff() const {
    return file_->content().flagOr("allow_power_off", false);
}

void RemoteAccess::setAllowsPowerOff(bool allowed) {
    save("allow_power_off", Node::ofFlag(allowed));
    emit changed();
}

std::string RemoteAccess::token() {
    if (file_->content().find("token") == nullptr) {
        // Another running copy may have made one meanwhile, and paired a tablet with it.
        file_->change([token = newToken()](Node& file) {
            if (file.find("token") == nullptr) {
                file.set("token", token);
            }
        });
    }
    return lowerCase(file_->content().at("token").text());
}

void RemoteAccess::revoke() {
    save("token", newToken());
    emit changed();
}

QString RemoteAccess::pairingUrl(const ListenAddress& page) {
    // A browser sends nothing after the '#', so the token stays out of the request for the page.
    return "http://" + page.reachableText() + "/#" + QString::fromStdString(token());
}

void RemoteAccess::reportListening(Service service, const std::optional<ListenAddress>& address) {
    of(service).listening = address;
    emit statusChanged();
}

void RemoteAccess::reportConnectedPages(int count) {
    connectedPages_ = count;
    emit statusChanged();
}

} // namespace halfmoon
