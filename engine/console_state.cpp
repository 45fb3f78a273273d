#include "engine/console_state.h"

namespace halfmoon {

ConsoleState::ConsoleState(const ConsoleSpec& console)
    : controls_(console.controls.size()), keys_(console.keyboards.size() * kNoteCount) {
    for (int index = 0; index < console.controls.size(); ++index) {
        controls_[index] = console.controls[index].initial;
    }
    if (console.pipeOrgan) {
        pipeMemory = std::make_unique<SharedPipeMemory>(*console.pipeOrgan, console.pipeMemory);
    }
}

std::vector<float> ConsoleState::controlValues() const {
    return {controls_.begin(), controls_.end()};
}

void ConsoleState::showControl(int index, float value) {
    controls_[index].store(value, std::memory_order_relaxed);
    noteChange();
}

void ConsoleState::showKey(int keyboard, int note, bool down) {
    keys_[keyboard * kNoteCount + note].store(down, std::memory_order_relaxed);
    noteChange();
}

} // namespace halfmoon
