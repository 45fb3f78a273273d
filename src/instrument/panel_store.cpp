#include "src/instrument/panel_store.h"

#include "src/instrument/registrations.h"
#include "src/instrument/texts_table.h"

#include <utility>

namespace halfmoon {

void checkPanelFile(const Node& file) {
    file.allowKeys({"format", "consoles"});
    for (const Node& console : file.entriesOf("consoles")) {
        textsOfTable(console);
    }
}

ControlTexts PanelStore::savedControls(const std::string& consoleId) const {
    return file_ != nullptr ? textsOfTable(file_->content().section("consoles").section(consoleId)) : ControlTexts{};
}

void PanelStore::follow(std::shared_ptr<const LiveConsole> console) {
    const auto before = std::exchange(console_, std::move(console));
    watcher_.reset();
    const Description& next = *console_->description;
    if (before == nullptr || before->description->organId != next.organId) {
        lastSeen_ = movedControls();
    } else if (before->description->id != next.id) {
        // A variant took over the controls as they stood, which is not where it was left.
        lastSeen_ = savedControls(next.id);
    }
}

/// Only these, so that a change to the description's own defaults still takes effect.
ControlTexts PanelStore::movedControls() const {
    const ControlTable& controls = console_->spec().controls;
    const auto capture = [&](const std::vector<float>& values) {
        return captureRegistration(*console_->description, values, Registrations::Scope::panelAndSound);
    };
    ControlTexts initial = capture(controls.initialValues());
    ControlTexts moved = capture(console_->state->controlValues());
    std::erase_if(moved, [&](const auto& control) {
        const ControlGroup* set = controls.findGroup(control.first);
        return initial[control.first] == control.second || (set != nullptr && set->wired);
    });
    return moved;
}

void PanelStore::save() {
    if (watcher_) {
        const std::vector<Event> changes = watcher_->takeChanges().value_or(std::vector<Event>());
        if (std::ranges::count(changes, EventType::set, &Event::type) == 0) {
            return;
        }
    } else {
        watcher_.emplace(console_);
    }
    const ControlTexts moved = movedControls();
    const ControlTexts before = std::exchange(lastSeen_, moved);
    const std::string& id = console_->description->id;
    if (file_ == nullptr || moved == before || moved == savedControls(id)) {
        return;
    }
    file_->change([id, moved](Node& file) {
        Node& table = file.table("consoles").set(id, {});
        for (const auto& [control, text] : moved) {
            table.set(control, Node::ofText(text));
        }
    });
}

} // namespace halfmoon
