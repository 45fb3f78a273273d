#pragma once

#include "src/app/stored_file.h"

#include <QDateTime>
#include <QHostAddress>

namespace halfmoon {

/// Where a server listens.
struct ListenAddress {
    QHostAddress address{QHostAddress::LocalHost};
    /// 0 leaves the choice to the system.
    int port = 0;

    /// From "[ADDRESS:]PORT". Throws InputError.
    static ListenAddress parse(const std::string& text);
    /// What another device would name: for "all addresses", this machine's own on the home network.
    QString reachableText() const;

    bool operator==(const ListenAddress&) const = default;
};

/// Who may reach the page, or OSC. The order is that of kReachNames.
enum class Reach { off, thisComputer, network };
inline const Words kReachNames{"off", "local", "network"};

/// What the owner allows from outside the window, kept in remote.toml with the pairing token. The servers themselves
/// are the remote front's, which follows this. Main thread only.
class RemoteAccess : public QObject {
    Q_OBJECT

public:
    enum class Service { page, osc };

    explicit RemoteAccess(Notices& notices);

    Reach reach(Service service) const;
    int savedPort(Service service) const;
    /// Nothing while the service is off.
    std::optional<ListenAddress> wanted(Service service) const;
    /// The flags of the command line last until the service is set here again, and are not saved.
    void setForThisRun(Service service, const ListenAddress& address);
    void setReach(Service service, Reach reach);
    void setPort(Service service, int port);

    bool allowsPowerOff() const;
    void setAllowsPowerOff(bool allowed);

    /// 32 hexadecimal digits, made when they are first asked for.
    std::string token();
    /// Every tablet must then be paired again.
    void revoke();
    QString pairingUrl(const ListenAddress& page);

    /// Nothing unless its server is running.
    const std::optional<ListenAddress>& listening(Service service) const { return of(service).listening; }
    void reportListening(Service service, const std::optional<ListenAddress>& address);
    int connectedPages() const { return connectedPages_; }
    void reportConnectedPages(int count);

    /// Takes up what another program has written, as `halfmoon remote` does. Call it about once a second.
    void followFile();

signals:
    /// What is wanted, or the token.
    void changed();
    /// What the servers have reported.
    void statusChanged();

private:
    struct Running {
        std::optional<ListenAddress> forThisRun;
        std::optional<ListenAddress> listening;
    };

    const Running& of(Service service) const { return running_[static_cast<int>(service)]; }
    Running& of(Service service) { return running_[static_cast<int>(service)]; }
    void openFile();
    void save(const std::string& key, const Node& value);

    Notices& notices_;
    /// Not the kiosk's: a locked one must keep its pairing too.
    const KioskPolicy alwaysSaving_;
    std::optional<StoredFile> file_;
    QDateTime fileChangedAt_;
    std::array<Running, 2> running_;
    int connectedPages_ = 0;
};

} // namespace halfmoon
