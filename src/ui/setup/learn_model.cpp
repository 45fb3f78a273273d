#include "src/ui/setup/learn_model.h"

#include "src/formats/description/control_text.h"
#include "src/ui/control_model.h"
#include "src/ui/language.h"
#include "src/ui/setup/setup_text.h"

namespace halfmoon {

LearnModel::LearnModel(Session& session, QObject* parent)
    : QObject(parent), instrument_(session.instrument()), midi_(session.midi()) {
    connect(&midi_, &MidiHub::received, this, [this](const ReceivedMessage& message) {
        if (learner_) {
            learner_->take(message.device, message.bytes, message.time);
            proposal_ = learner_->proposal();
            emit changed();
        }
    });
}

void LearnModel::start(const QString& target) {
    target_ = target.toStdString();
    const auto console = instrument_.console();
    const auto index = console->spec().controls.find(target_);
    control_ = index ? std::optional(console->spec().controls[*index]) : std::nullopt;
    if (!control_ && (pedalNamed(target_) || target_ == kPowerOffCommand)) {
        control_ = switchControl(target_, {}, false);
        control_->momentary = true;
    }
    learner_.emplace(target_, control_);
    proposal_.clear();
    latching_.reset();
    reversed_ = false;
    midi_.setLearning(true);
    emit changed();
}

void LearnModel::save() {
    midi_.change([added = bindings()](MidiSetup& setup) { setup.bind(added); });
    stop();
}

void LearnModel::stop() {
    if (learner_) {
        learner_.reset();
        midi_.setLearning(false);
    }
}

QString LearnModel::title() const {
    return SetupText::target(target_, instrument_.console()->spec());
}

QString LearnModel::instruction() const {
    if (pedalNamed(target_)) {
        return tr("Press the pedal, and let it go.");
    }
    if (!control_ || control_->momentary) {
        return tr("Press the button.");
    }
    if (control_->choices.empty()) {
        return tr("Move the knob, drawbar or pedal through its whole travel, and leave it at the maximum.");
    }
    if (control_->kind == ControlKind::toggle) {
        return tr("Switch the button on, then off. With two buttons, press the one for on first.");
    }
    return tr("Press one button, or one for each position in turn. Or move a knob through its travel, and leave it at "
              "“%1”.")
        .arg(builtInLabel(spokenWord(choicesOf(*control_).back())));
}

QString LearnModel::understood() const {
    QStringList lines;
    for (const Binding& binding : bindings()) {
        lines << SetupText::binding(binding, midi_);
    }
    return lines.join('\n');
}

QString LearnModel::warning() const {
    const auto console = instrument_.console();
    const ConsoleSpec& spec = console->spec();
    QStringList lines;
    for (const Binding& binding : proposal_) {
        KeyMap keys(binding.device, midi_.setup(), midi_.configuration().profileOf(binding.device), spec);
        if (const auto key = keyTakenBy(binding, keys)) {
            lines << tr("This key would no longer play %1.").arg(SetupText::key(*key, spec));
        }
        for (const Binding& old : midi_.setup().bindings) {
            if (old.to != target_ && old.competesWith(binding)) {
                lines << tr("This would no longer work “%1”.").arg(SetupText::target(old.to, spec));
            }
        }
    }
    lines.removeDuplicates();
    return lines.join('\n');
}

bool LearnModel::isButton() const {
    return canReverse() && (!control_ || (!control_->choices.empty() && !control_->momentary));
}

bool LearnModel::latching() const {
    return latching_.value_or(!proposal_.empty() && proposal_[0].act != Act::toggle);
}

void LearnModel::setLatching(bool latching) {
    latching_ = latching;
    emit changed();
}

std::vector<Binding> LearnModel::bindings() const {
    std::vector<Binding> bindings = proposal_;
    if (isButton() && latching_) {
        bindings[0].act = !*latching_ ? Act::toggle : control_ ? Act::follow : Act::flip;
    }
    if (canReverse() && reversed_) {
        const ValueRange travel = bindings[0].travel.value_or(bindings[0].from.range());
        bindings[0].travel = {travel.to, travel.from};
    }
    return bindings;
}

} // namespace halfmoon
