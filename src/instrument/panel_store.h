#pragma once

#include "src/formats/registrations_file.h"
#include "src/instrument/host.h"
#include "src/instrument/state_watcher.h"

namespace halfmoon {

inline constexpr int kPanelFormat = 1;
/// Throws InputError unless all of panel.toml is in order.
void checkPanelFile(const Node& file);

/// Keeps each console's controls where the player left them, in panel.toml. As in a registration, the expression pedals
/// and the motor's switches are left out, so the organ never starts silent for a reason that is hard to see.
class PanelStore {
public:
    /// Without a file it keeps nothing.
    explicit PanelStore(std::shared_ptr<Document> file) : file_(std::move(file)) {}

    ControlTexts savedControls(const std::string& consoleId) const;
    void follow(std::shared_ptr<const LiveConsole> console);
    void save();

private:
    ControlTexts movedControls() const;

    std::shared_ptr<Document> file_;
    std::shared_ptr<const LiveConsole> console_;
    /// Empty after a change of console, until save() has looked at the new one.
    std::optional<StateWatcher> watcher_;
    ControlTexts lastSeen_;
};

} // namespace halfmoon
