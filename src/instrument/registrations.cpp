#include "src/instrument/registrations.h"

#include "src/instrument/instrument.h"
#include "src/instrument/translation.h"

#include <utility>

namespace halfmoon {
namespace {

constexpr std::size_t kMostUndos = 200;

} // namespace

Registrations::Registrations(Instrument& instrument, const InstrumentHost& host)
    : instrument_(instrument), host_(host), file_(*host.registrations), own_(readRegistrations(file_.content())) {}

void Registrations::followConsole() {
    const auto before = std::exchange(console_, instrument_.console()->description);
    if (before != console_) {
        // Their controls are named by place, which means nothing on another console.
        std::erase_if(undo_, [](const auto& step) { return step.first == Operation::recall; });
        recalledControls_.clear();
        setCurrent(before != nullptr && before->organId == console_->organId ? current_ : std::nullopt);
        changed.notify();
    }
}

std::vector<Registrations::Entry> Registrations::playable() const {
    return RegistrationList(own_, *console_).entries();
}

bool Registrations::differsFromCurrent(std::span<const float> values) const {
    const SplitTranspose& split = instrument_.splitTranspose();
    Words refusals;
    return split.with(currentTexts_, refusals) != split ||
           std::ranges::any_of(currentValues_, [&](const Assignment& saved) {
               return saved.control >= std::ssize(values) || values[saved.control] != saved.value;
           });
}

void Registrations::recall(const RegistrationKey& key) {
    const std::vector<Entry> entries = playable();
    const auto entry = std::ranges::find(entries, key, &Entry::key);
    if (entry == entries.end()) {
        throw InputError(
            withArguments(translate("Registrations", "There is no registration “%1” for this console."), {key.name}));
    }
    // One undo leads back from any amount of browsing to what was set by hand.
    const std::vector<float> before = instrument_.console()->state->controlValues();
    if (lastOperation() != Operation::recall || differsFromCurrent(before)) {
        remember(Operation::recall, [this, before, splitTranspose = instrument_.splitTranspose(), previous = current_] {
            for (const int control : recalledControls_) {
                instrument_.send(Event::set(control, before[control]));
            }
            instrument_.setSplitTranspose(splitTranspose);
            setCurrent(previous);
        });
    }

    Words refusals;
    for (const auto& [control, value] : recalledValues(entry->values, wiring(), console_->spec.controls, refusals)) {
        instrument_.send(Event::set(control, value));
        recalledControls_.insert(control);
    }
    if (SplitTranspose::isNamedIn(entry->values)) {
        instrument_.setSplitTranspose(instrument_.splitTranspose().with(entry->values, refusals));
    }
    const std::string misfit = translate("Registrations", "Part of “%1” does not fit this console: %2");
    host_.postNotice("registration",
                     refusals.empty() || key.supplied ? "" : withArguments(misfit, {entry->name, refusals.front()}),
                     NoticeWeight::problem);
    setCurrent(key);
}

void Registrations::step(int steps) {
    const RegistrationList list(own_, *console_);
    if (const Entry* entry = list.stepped(current_, steps)) {
        recall(entry->key);
    }
}

void Registrations::recallNumbered(int number) {
    const RegistrationList list(own_, *console_);
    if (const Entry* entry = list.numbered(current_, number)) {
        recall(entry->key);
    }
}

void Registrations::returnToStart() {
    const ControlTable& controls = console_->spec.controls;
    for (int control = 0; control < controls.size(); ++control) {
        instrument_.send(Event::set(control, controls[control].initial));
    }
    send(wiredValues(wiring(), controls));
    instrument_.setSplitTranspose({});
    undo_.clear();
    setCurrent({});
}

ControlTexts Registrations::wiring() const {
    return readWiring(file_.content(), console_->organId);
}

void Registrations::undo() {
    if (!undo_.empty()) {
        const std::function<void()> reverse = std::move(undo_.back().second);
        undo_.pop_back();
        reverse();
        currentChanged.notify();
    }
}

void Registrations::send(const std::vector<Assignment>& assignments) {
    for (const auto& [control, value] : assignments) {
        instrument_.send(Event::set(control, value));
    }
}

void Registrations::setCurrent(const std::optional<RegistrationKey>& key) {
    const std::vector<Registration>& list = key && key->supplied ? suppliedRegistrations() : own_;
    const auto found = std::ranges::find(list, key.value_or(RegistrationKey{}), &Registration::key);
    current_ = found == list.end() ? std::nullopt : key;
    currentTexts_ = current_ ? found->values : ControlTexts{};
    currentValues_ = assignmentsFor(currentTexts_, console_->spec.controls);
    currentChanged.notify();
}

void Registrations::remember(Operation operation, std::function<void()> reverse) {
    if (undo_.size() == kMostUndos) {
        undo_.erase(undo_.begin());
    }
    undo_.emplace_back(operation, std::move(reverse));
}

} // namespace halfmoon
