// The part of ConsoleModel that the Sound page shows: chains, meters and rotors.
#include "src/formats/description/source_parts.h"
#include "src/formats/description/variant.h"
#include "src/ui/console_model.h"
#include "src/ui/sound_labels.h"

#include <cmath>

namespace halfmoon {
namespace {

constexpr double kMeterFallDbPerSecond = 30;

QString inputsOf(const BusSpec& bus, const ConsoleSpec& spec, const Translate& translate) {
    auto inputs = transformed<QStringList>(
        bus.inputs, [&](const SendSpec& send) { return signalLabel(send.from, spec, translate); });
    inputs.removeDuplicates();
    return inputs.join(" + ");
}

QString destinationOf(const BusSpec& bus, const ConsoleSpec& spec, const Translate& translate) {
    QStringList places;
    if (bus.isOutput()) {
        const auto numbers =
            transformed<QStringList>(bus.channels, [](int index) { return QString::number(index + 1); });
        places.push_back(numbers.size() == 1 ? ConsoleModel::tr("Channel %1").arg(numbers.front())
                                             : ConsoleModel::tr("Channels %1").arg(numbers.join(" + ")));
    }
    for (const BusSpec& next : spec.buses) {
        if (std::ranges::count(next.inputs, bus.name, &SendSpec::from) > 0) {
            places.push_back(translate(next.label));
        }
    }
    return places.join(", ");
}

} // namespace

HandleModel* ConsoleModel::makeHandle(int control) {
    auto* handle = new HandleModel(this);
    handle->kind = "knob";
    handle->control = controls_[control];
    handle->controlId = handle->control->controlId();
    handle->label = handle->control->label();
    handle->legends = handle->control->choices();
    return handle;
}

void ConsoleModel::addSources(const Translate& translate) {
    auto* chain = new ChainModel(this);
    chain->label = tr("Instrument");
    for (const SourcePart& part : sourceParts(description())) {
        auto* unit = new GroupModel(chain);
        if (part.switchControl) {
            unit->power = controls_[*part.switchControl];
            unit->label = unit->power->label();
        } else {
            unit->label = part.label.empty() ? tr("Switches") : translate(spokenWord(part.label));
        }
        for (const int control : part.controls) {
            unit->handles.push_back(QVariant::fromValue(makeHandle(control)));
        }
        chain->units.push_back(QVariant::fromValue(unit));
    }
    chain->inputs = translate(description().summary);
    chains_.push_back(QVariant::fromValue(chain));
}

void ConsoleModel::addBus(const BusSpec& bus, const Translate& translate) {
    auto* chain = new ChainModel(this);
    chain->name = QString::fromStdString(bus.name);
    chain->label = translate(bus.label);
    chain->isOutput = bus.isOutput();
    chain->inputs = inputsOf(bus, description().spec, translate);
    chain->destination = destinationOf(bus, description().spec, translate);
    for (const EffectSpec& effect : bus.chain) {
        auto* unit = new GroupModel(chain);
        unit->label = effectLabel(effect, translate);
        unit->effect = QString::fromStdString(effect.name);
        unit->power = controls_[effect.controls.back()];
        if (const SettingSpec* file = soundFileSetting(*effect.type)) {
            unit->response = QString::fromStdString(effect.settings.text(file->key)).section('/', -1);
        }
        for (const int control : std::span(effect.controls).first(effect.controls.size() - 1)) {
            unit->handles.push_back(QVariant::fromValue(makeHandle(control)));
        }
        chain->units.push_back(QVariant::fromValue(unit));
    }
    chains_.push_back(QVariant::fromValue(chain));
}

void ConsoleModel::addRotorsAndMeters(const Translate& translate) {
    const std::vector<BusSpec>& buses = description().spec.buses;
    const auto& readings = link_.state().readings;
    const auto placeOf = [&](const std::string& id) {
        return static_cast<std::size_t>(std::ranges::find(readings, id, &ConsoleState::Reading::id) - readings.begin());
    };
    for (const BusSpec& bus : buses) {
        for (const EffectSpec& effect : bus.chain) {
            const std::size_t horn = placeOf(effect.name + ".horn");
            const std::size_t drum = placeOf(effect.name + ".drum");
            if (std::max(horn, drum) < readings.size()) {
                auto* rotor = new RotorModel(this);
                rotor->label = translate(bus.label);
                rotor->hornReading = horn;
                rotor->drumReading = drum;
                rotors_.push_back(QVariant::fromValue(rotor));
            }
        }
    }
    for (const ConsoleState::Meter& meter : link_.state().meters) {
        const auto bus = std::ranges::find(buses, meter.output, &BusSpec::name);
        auto* model = new MeterModel(this);
        model->label = translate(bus == buses.end() ? meter.output : bus->label);
        meters_.push_back(QVariant::fromValue(model));
    }
}

void ConsoleModel::refreshRotorsAndMeters() {
    ConsoleState& state = link_.state();
    for (const QVariant& entry : std::as_const(rotors_)) {
        auto* rotor = entry.value<RotorModel*>();
        const double horn = state.readings[rotor->hornReading].value;
        const double drum = state.readings[rotor->drumReading].value;
        if (horn != rotor->hornTurns || drum != rotor->drumTurns) {
            rotor->hornTurns = horn;
            rotor->drumTurns = drum;
            emit rotor->turned();
        }
    }
    const LiveClock::time_point now = LiveClock::now();
    const std::chrono::duration<double> elapsed = now - std::exchange(metersRead_, now);
    const double fallDb = kMeterFallDbPerSecond * elapsed.count();
    for (int index = 0; index < meters_.size(); ++index) {
        auto* meter = meters_.at(index).value<MeterModel*>();
        const double peakDb = 20 * std::log10(std::max(1e-6F, state.meters[index].peak.exchange(0)));
        const double levelDb = std::max({peakDb, meter->levelDb - fallDb, MeterModel::floorDb()});
        if (levelDb != meter->levelDb) {
            meter->levelDb = levelDb;
            emit meter->changed();
        }
    }
}

} // namespace halfmoon
