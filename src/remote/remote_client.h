#pragma once

#include "src/app/session.h"
#include "src/remote/catalogue.h"
#include "src/remote/limits.h"

#include <set>

namespace halfmoon {

/// One tablet, script or OSC sender: the commands that it may give, and the keys and pistons that it holds down.
/// They come up when it ends.
class RemoteClient : public QObject {
public:
    /// `wishedLanguages` are the browser's, such as "de-CH".
    explicit RemoteClient(Session& session, QStringList wishedLanguages = {});
    ~RemoteClient() override;

    /// The owner's language, or else the browser's.
    const Catalogue& catalogue() const;

    bool isReadyFor(std::string_view line) const { return commands_.isReadyFor(line); }
    /// Returns the reply, or nothing. Throws InputError, which may be Forbidden or TooFast.
    std::string run(std::string_view line);
    /// Counts other work against its rate. Throws TooFast.
    void spend(double lines);
    /// A key or a move. Throws Forbidden.
    void send(const Event& event);
    void letGo();

private:
    void addPlayerCommands();
    void addLibraryCommands();
    /// Adds one of the session's own commands as it is.
    void passOn(const std::string& word, const std::string& operands, const std::string& summary, bool isForOwner);
    void requireOwner() const;
    std::string store(const std::string& bankAndName);
    void followConsole();

    Session& session_;
    QStringList wishedLanguages_;
    CommandLanguage commands_;
    RateLimit rate_;
    std::shared_ptr<const Description> description_;
    /// By keyboard and note.
    std::set<std::pair<int, int>> heldKeys_;
    /// By id, since an edited description may move them to other places.
    std::set<std::string> heldControls_;
};

/// Whether a remote may move it. In a kiosk a remote is a visitor, even while the staff have unlocked the screen.
bool remoteMayMove(const KioskPolicy& policy, const ControlSpec& control);

} // namespace halfmoon
