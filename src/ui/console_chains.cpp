// The part of ConsoleModel that the Sound page shows: chains, meters and rotors.
#include "src/ui/console_model.h"

#include <cmath>
#include <set>

namespace halfmoon {
namespace {

constexpr double kMeterFallDbPerSecond = 30;

QString titleOf(const EffectSpec& effect, const Translate& translate) {
    const std::string& type = effect.type->name;
    QString title = translate(spokenWord(type));
    if (effect.name.starts_with(type + "-")) {
        return title + " " + QString::fromStdString(effect.name.substr(type.size() + 1));
    }
    return effect.name == type ? title : title + " · " + QString::fromStdString(effect.name);
}

QString routeOf(const BusSpec& bus, const ConsoleSpec& spec, const Translate& translate) {
    QStringList inputs;
    for (const SendSpec& send : bus.inputs) {
        const auto from = std::ranges::find(spec.buses, send.from, &BusSpec::name);
        inputs.push_back(from == spec.buses.end() ? ConsoleModel::tr("Instrument") : translate(from->label));
    }
    inputs.removeDuplicates();
    QString route = inputs.join(" + ") + "  →  " + translate(bus.label);
    const auto channels = transformed<QStringList>(bus.channels, [](int index) { return QString::number(index + 1); });
    return channels.empty() ? route : route + "  →  " + ConsoleModel::tr("Output %1").arg(channels.join(" + "));
}

/// The controls that have a better place than among the sources' own.
std::set<int> controlsShownElsewhere(const ConsoleSpec& spec) {
    std::set<int> shown;
    if (spec.pipeOrgan) {
        for (int control = 0; control < spec.pipeOrgan->controlCount; ++control) {
            shown.insert(control);
        }
        for (const ChestSpec& chest : spec.pipeOrgan->chests) {
            for (const TremulantSpec& tremulant : chest.tremulants) {
                shown.erase(tremulant.rateControl);
                shown.erase(tremulant.depthControl);
            }
        }
    }
    for (const ControlGroup& set : spec.controls.groups()) {
        shown.insert(set.members.begin(), set.members.end());
    }
    for (const KeyboardSpec& keyboard : spec.keyboards) {
        shown.insert(keyboard.presetControl.value_or(-1));
    }
    for (const BusSpec& bus : spec.buses) {
        for (const EffectSpec& effect : bus.chain) {
            shown.insert(effect.controls.begin(), effect.controls.end());
        }
    }
    return shown;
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
    const ConsoleSpec& spec = description().spec;
    std::set<int> shown = controlsShownElsewhere(spec);
    for (const PanelGroup& group : description().panel.groups) {
        for (const PanelItem& item : group.items) {
            shown.insert(item.control.value_or(-1));
        }
    }
    auto* chain = new ChainModel(this);
    chain->label = tr("Instrument");
    chain->route = translate(description().summary);
    std::map<std::string, GroupModel*> units;
    for (int index = 0; index < spec.controls.size(); ++index) {
        if (shown.contains(index)) {
            continue;
        }
        const std::string& id = spec.controls[index].id;
        const std::string family = id.substr(0, id.find('.'));
        GroupModel*& unit = units[family];
        if (unit == nullptr) {
            unit = new GroupModel(chain);
            unit->label = translate(spokenWord(family));
            chain->units.push_back(QVariant::fromValue(unit));
        }
        unit->handles.push_back(QVariant::fromValue(makeHandle(index)));
    }
    chains_.push_back(QVariant::fromValue(chain));
}

void ConsoleModel::addBus(const BusSpec& bus, const Translate& translate) {
    if (bus.chain.empty()) {
        return;
    }
    auto* chain = new ChainModel(this);
    chain->label = translate(bus.label);
    chain->isOutput = bus.isOutput();
    chain->route = routeOf(bus, description().spec, translate);
    for (const EffectSpec& effect : bus.chain) {
        auto* unit = new GroupModel(chain);
        unit->label = titleOf(effect, translate);
        unit->power = controls_[effect.controls.back()];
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
