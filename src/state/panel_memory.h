#pragma once

#include "src/practice/player.h"
#include "src/state/registrations_file.h"
#include "src/state/stored_file.h"

namespace halfmoon {

/// Keeps each console's controls where the player left them, in panel.toml. As in a registration, the expression pedals
/// and the motor's switches are left out, so the organ never starts silent for a reason that is hard to see.
class PanelMemory : public QObject {
    Q_OBJECT

public:
    /// What `player` moves is not kept while it plays.
    PanelMemory(Organ& organ, const Player& player, Notices& notices);
    ~PanelMemory() override;

private:
    void followConsole();
    ControlTexts movedControls() const;
    void save();

    Organ& organ_;
    const Player& player_;
    StoredFile file_;
    std::shared_ptr<const LiveConsole> console_;
    ControlTexts lastSeen_;
    std::optional<std::uint32_t> revisionSeen_;
    QTimer timer_;
};

} // namespace halfmoon
