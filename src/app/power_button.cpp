#include "src/app/power_button.h"

#include "src/devices/login_manager.h"

namespace halfmoon {
namespace {

constexpr auto kPowerOffHold = std::chrono::seconds(3);

} // namespace

PowerButton::PowerButton(const RemoteAccess& access, Notices& notices) : access_(access), notices_(notices) {
    hold_.setSingleShot(true);
    hold_.setTimerType(Qt::PreciseTimer);
    hold_.callOnTimeout(this, &PowerButton::act);
}

void PowerButton::setHeld(bool held) {
    if (held) {
        hold_.start(kPowerOffHold);
    } else {
        hold_.stop();
    }
}

void PowerButton::act() {
    if (!access_.allowsPowerOff()) {
        notices_.post("power", tr("The piston may not power the computer off. Allow that in Settings, or with "
                                  "“halfmoon remote --power-off yes”."));
        return;
    }
    emit aboutToPowerOff();
    requestPowerOff(this, [this](const QString& cause) {
        notices_.post("power", tr("The computer refuses to power off: %1").arg(cause));
    });
}

} // namespace halfmoon
