#include "src/instrument/sound_editor.h"

#include "src/formats/description/source_parts.h"
#include "src/formats/text/encoding.h"
#include "src/formats/text/read_file.h"
#include "src/instrument/translation.h"
#include "src/instrument/variant_files.h"

#include <filesystem>
#include <set>
#include <utility>

namespace halfmoon {
namespace {

constexpr std::size_t kMostSoundUndos = 200;
constexpr std::size_t kLongestLabel = 60;

std::string tidyLabel(const std::string& typed) {
    std::string label = simplified(typed, kLongestLabel);
    if (label.empty()) {
        throw InputError(translate("SoundEditor", "It needs a name."));
    }
    return label;
}

const EffectSpec& effectCalled(const std::string& name, const ConsoleSpec& console) {
    for (const BusSpec& bus : console.buses) {
        if (const auto found = std::ranges::find(bus.chain, name, &EffectSpec::name); found != bus.chain.end()) {
            return *found;
        }
    }
    throw InputError("there is no effect '" + name + "'");
}

InputError changedMeanwhile(const std::string& path) {
    return InputError(withArguments(
        translate("SoundEditor", "%1 is no longer what is playing. Choose it again from the list of consoles."),
        {path}));
}

} // namespace

SoundEditor::SoundEditor(Instrument& instrument, const KioskPolicy& policy, const std::string& folder, Load load)
    : instrument_(instrument), policy_(policy), folder_(canonicalPath(folder)), load_(std::move(load)) {}

void SoundEditor::addEffect(const std::string& bus, int place, const std::string& type, const std::string& response) {
    const EffectType& kind = effectTypes()[requireWord(wordsOf(effectTypes(), &EffectType::name), type, "effect")];
    Variant variant = variantToChange();
    const std::string name = variant.addEffect(bus, place, kind, playing());
    if (soundFileSetting(kind) != nullptr) {
        variant.setSoundFile(name, kind, keptCopyOf(response, kind));
    }
    // The original may have had it switched off, but whoever adds an effect wants to hear it.
    const Description result = variant.finish();
    const ControlSpec& power = result.spec.controls[effectCalled(name, result.spec).controls.back()];
    if (power.initial == 0 && !playing().spec.controls.find(power.id)) {
        variant.setDefaults({{power.id, valueText(power, 1)}});
    }
    commit(Operation::add, variant);
}

void SoundEditor::removeEffect(const std::string& bus, int place) {
    Variant variant = variantToChange();
    variant.removeEffect(bus, place);
    variant.finish();
    commit(Operation::remove, variant);
}

void SoundEditor::moveEffect(const std::string& bus, int from, int to) {
    Variant variant = variantToChange();
    variant.moveEffect(bus, from, to);
    variant.finish();
    commit(Operation::move, variant);
}

void SoundEditor::setResponse(const std::string& effect, const std::string& response) {
    const EffectType& type = *effectCalled(effect, playing().spec).type;
    Variant variant = variantToChange();
    variant.setSoundFile(effect, type, soundFileSetting(type) != nullptr ? keptCopyOf(response, type) : response);
    variant.finish();
    commit(Operation::response, variant);
}

std::string SoundEditor::keptCopyOf(const std::string& response, const EffectType& type) const {
    return keepResponse(response, type, instrument_.console()->sampleRate, responseFolder());
}

void SoundEditor::requireSound(const OutputWiring& wiring) {
    if (wiring.inputs.empty()) {
        throw InputError(translate("SoundEditor", "Choose what the output plays."));
    }
    if (wiring.channels.empty()) {
        throw InputError(translate("SoundEditor", "Choose at least one channel."));
    }
}

std::string SoundEditor::addOutput(OutputWiring wiring) {
    requireSound(wiring);
    wiring.label = tidyLabel(wiring.label);
    Variant variant = variantToChange();
    std::string name = variant.addOutput(wiring);
    variant.finish();
    commit(Operation::add, variant);
    return name;
}

void SoundEditor::rewireOutput(const std::string& name, OutputWiring wiring) {
    requireSound(wiring);
    wiring.label = tidyLabel(wiring.label);
    Variant variant = variantToChange();
    variant.rewireOutput(name, wiring);
    variant.finish();
    commit(Operation::output, variant);
}

void SoundEditor::removeOutput(const std::string& name) {
    const std::vector<BusSpec>& buses = playing().spec.buses;
    if (std::ranges::count_if(buses, &BusSpec::isOutput) == 1) {
        throw InputError(translate("SoundEditor", "The last output cannot be removed."));
    }
    for (const BusSpec& bus : buses) {
        if (std::ranges::count(bus.inputs, name, &SendSpec::from) > 0) {
            throw InputError(withArguments(translate("SoundEditor", "“%1” plays this output, so it has to stay."),
                                           {translate("Labels", bus.label.c_str())}));
        }
    }
    Variant variant = variantToChange();
    variant.removeOutput(name);
    variant.finish();
    commit(Operation::remove, variant);
}

ControlTexts SoundEditor::movedKnobs() const {
    const auto console = instrument_.console();
    const Description& description = *console->description;
    std::set<int> knobs;
    for (const SourcePart& part : sourceParts(description)) {
        knobs.insert(part.controls.begin(), part.controls.end());
    }
    for (const BusSpec& bus : description.spec.buses) {
        for (const EffectSpec& effect : bus.chain) {
            knobs.insert(effect.controls.begin(), effect.controls.end());
        }
    }
    ControlTexts moved;
    for (const int index : knobs) {
        const ControlSpec& control = description.spec.controls[index];
        const float value = console->state->control(index);
        if (value != control.initial && !description.panel.hasHandleFor(index) && !control.momentary &&
            control.role == ControlRole::plain) {
            moved[control.id] = valueText(control, value);
        }
    }
    return moved;
}

void SoundEditor::saveKnobs() {
    Variant variant = variantToChange();
    variant.setDefaults(movedKnobs());
    variant.finish();
    commit(Operation::knobs, variant);
}

void SoundEditor::rename(const std::string& name) {
    Variant variant = variantToChange();
    variant.setName(tidyLabel(name));
    commit(Operation::rename, variant);
}

std::optional<Variant> SoundEditor::ownVariant() const {
    const std::string& id = playing().id;
    // One that lies elsewhere may have come from someone else.
    const bool isInFolder = std::filesystem::path(id).parent_path() == folder_;
    return isInFolder ? Variant::ifUntouched(id, readText(id)) : std::nullopt;
}

bool SoundEditor::isOnOwnVariant() const {
    try {
        return ownVariant().has_value();
    } catch (const InputError&) {
        return false;
    }
}

Variant SoundEditor::variantToChange() const {
    policy_.requireUnlocked();
    const Description& console = playing();
    std::optional<Variant> variant = ownVariant();
    const std::filesystem::path file(console.files.front());
    // Every imported organ has a file of the same name, in a folder of its own.
    const bool hasOwnFolder = file.parent_path().parent_path() == folder_;
    const std::string stem = decodeText((hasOwnFolder ? file.parent_path().filename() : file.stem()).string());
    for (int number = 1; !variant; ++number) {
        if (const std::string path = numberedPath(folder_ + "/" + stem + "-edited.toml", number); !isPresent(path)) {
            const std::string original = translate("Labels", console.name.c_str());
            const std::string name = withArguments(translate("SoundEditor", "My %1"), {original});
            variant.emplace(
                path, console, number > 1 ? name + " (" + std::to_string(number) + ")" : name,
                withArguments(translate("SoundEditor", "%1 with your own effects and outputs."), {original}));
        }
    }
    if (!variant->isRoutedAs(console.spec)) {
        throw changedMeanwhile(console.id);
    }
    return std::move(*variant);
}

void SoundEditor::commit(Operation operation, const Variant& variant) {
    const State before{playing().id, textIfPresent(variant.path())};
    if (before.text != variant.text()) {
        take({operation, variant.path(), before, {variant.path(), variant.text()}, presentValues()});
    }
}

void SoundEditor::discard() {
    policy_.requireUnlocked();
    const std::optional<Variant> variant = ownVariant();
    if (!variant) {
        throw changedMeanwhile(playing().id);
    }
    const std::string& path = variant->path();
    take({Operation::discard, path, {path, variant->text()}, {variant->original(), {}}, presentValues()});
}

void SoundEditor::take(Step step) {
    pass(step.path, step.before, step.after, {});
    if (steps_.size() == kMostSoundUndos) {
        steps_.erase(steps_.begin());
    }
    steps_.push_back(std::move(step));
}

SoundEditor::Operation SoundEditor::lastOperation() const {
    return !steps_.empty() && steps_.back().after.console == playing().id ? steps_.back().operation : Operation::none;
}

void SoundEditor::undo() {
    policy_.requireUnlocked();
    if (lastOperation() == Operation::none) {
        return;
    }
    const Step step = steps_.back();
    if (textIfPresent(step.path) != step.after.text) {
        steps_.clear();
        throw InputError(withArguments(
            translate("SoundEditor", "%1 has been changed elsewhere since, so this cannot be undone."), {step.path}));
    }
    pass(step.path, step.after, step.before, step.values);
    steps_.pop_back();
}

void SoundEditor::pass(const std::string& path, const State& from, const State& to,
                       const ControlTexts& returningValues) {
    if (!to.text) {
        requireNoHeir(path);
    }
    saveOrRemove(path, to.text);
    arrival_ = {to.console, instrument_.console()->description, presentValues(), returningValues};
    try {
        load_(to.console);
    } catch (const InputError&) {
        arrival_.reset();
        saveOrRemove(path, from.text);
        throw;
    }
    restoreControls();
}

void SoundEditor::restoreControls() {
    const auto console = instrument_.console();
    if (!arrival_ || console->description == arrival_->left) {
        return;
    }
    const Arrival arrival = *std::exchange(arrival_, std::nullopt);
    const ControlTable& controls = console->spec().controls;
    for (int index = 0; index < controls.size() && console->description->id == arrival.console; ++index) {
        const ControlSpec& control = controls[index];
        const auto old = arrival.left->spec.controls.find(control.id);
        // The instrument carries a control over, unless it stood at a starting value that is now another.
        if (old && arrival.left->spec.controls[*old].initial == control.initial) {
            continue;
        }
        const ControlTexts& values = old ? arrival.valuesLeft : arrival.returningValues;
        const std::string text =
            values.contains(control.id) ? values.at(control.id) : valueText(control, control.initial);
        for (const Assignment& wanted : assignmentsFor({{control.id, text}}, controls)) {
            if (wanted.value != console->startValues[index]) {
                instrument_.send(Event::set(index, wanted.value));
            }
        }
    }
}

ControlTexts SoundEditor::presentValues() const {
    const auto console = instrument_.console();
    ControlTexts values;
    for (int index = 0; index < console->spec().controls.size(); ++index) {
        const ControlSpec& control = console->spec().controls[index];
        values[control.id] = valueText(control, console->state->control(index));
    }
    return values;
}

} // namespace halfmoon
