#include "src/ui/setup/monitor_model.h"

#include "src/ui/setup/setup_text.h"

namespace halfmoon {
namespace {

constexpr qsizetype kMostLines = 200;
constexpr auto kShowInterval = std::chrono::milliseconds(80);

} // namespace

MonitorModel::MonitorModel(MidiHub& midi, QObject* parent) : QObject(parent), midi_(midi) {
    showSoon_.setSingleShot(true);
    showSoon_.callOnTimeout(this, &MonitorModel::showWaiting);
    connect(&midi, &MidiHub::received, this, [this](const ReceivedMessage& message) {
        if (!running_) {
            return;
        }
        waiting_.push_back(message);
        if (std::ssize(waiting_) > kMostLines) {
            waiting_.pop_front();
        }
        if (!showSoon_.isActive()) {
            showSoon_.start(kShowInterval);
        }
    });
}

void MonitorModel::clear() {
    lines_.clear();
    emit changed();
}

void MonitorModel::showWaiting() {
    for (const ReceivedMessage& message : std::exchange(waiting_, {})) {
        lines_.push_front(QVariantMap{{"device", SetupText::device(message.device, midi_)},
                                      {"message", SetupText::message(message.bytes)},
                                      {"outcome", SetupText::outcome(message.outcome, message.console->spec())}});
    }
    lines_.resize(std::min(lines_.size(), kMostLines));
    emit changed();
}

} // namespace halfmoon
