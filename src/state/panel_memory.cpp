#include "src/state/panel_memory.h"

#include "src/state/registrations.h"

namespace halfmoon {
namespace {

constexpr int kPanelFormat = 1;
constexpr auto kSaveInterval = std::chrono::seconds(2);

ControlTexts textsOf(const Node& file, const std::string& console) {
    ControlTexts texts;
    if (const Node* consoles = file.find("consoles")) {
        for (const Node& control : consoles->entriesOf(console)) {
            texts[control.key] = control.spelled();
        }
    }
    return texts;
}

void check(const Node& file) {
    file.allowKeys({"format", "consoles"});
    for (const Node& console : file.entriesOf("consoles")) {
        textsOf(file, console.key);
    }
}

} // namespace

PanelMemory::PanelMemory(Organ& organ, const Player& player, Notices& notices)
    : organ_(organ), player_(player), file_(configPath("panel.toml"), kPanelFormat, check, notices) {
    connect(&organ, &Organ::consoleChanged, this, &PanelMemory::followConsole);
    followConsole();
    timer_.callOnTimeout(this, &PanelMemory::save);
    timer_.setTimerType(Qt::VeryCoarseTimer);
    timer_.start(kSaveInterval);
}

PanelMemory::~PanelMemory() {
    save();
}

void PanelMemory::followConsole() {
    const std::shared_ptr<const LiveConsole> next = organ_.console();
    // The organ carries the controls over to the same console, unless the engine before never got to take them.
    const bool carriedOver =
        console_ && console_->description->id == next->description->id && console_->state->revision() > 0;
    if (console_ && !carriedOver) {
        save();
    }
    console_ = next;
    revisionSeen_.reset();
    if (!carriedOver) {
        lastSeen_ = movedControls();
        for (const auto& [control, value] :
             assignmentsFor(textsOf(file_.content(), next->description->id), next->spec().controls)) {
            organ_.send(Event::set(control, value));
        }
    }
}

/// Only these, so that a change to the description's own defaults still takes effect.
ControlTexts PanelMemory::movedControls() const {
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

void PanelMemory::save() {
    const std::uint32_t revision = console_->state->revision();
    if (player_.isPlaying() || std::exchange(revisionSeen_, revision) == revision) {
        return;
    }
    const ControlTexts moved = movedControls();
    const std::string& id = console_->description->id;
    if (std::exchange(lastSeen_, moved) == moved || moved == textsOf(file_.content(), id)) {
        return;
    }
    file_.change([id, moved](Node& file) {
        Node& table = file.table("consoles").set(id, {});
        for (const auto& [control, text] : moved) {
            table.set(control, Node::ofText(text));
        }
    });
}

} // namespace halfmoon
