#include "src/plugin/atom_ports.h"

#include <lv2/atom/util.h>
#include <lv2/midi/midi.h>
#include <lv2/patch/patch.h>
#include <lv2/state/state.h>

#include <cmath>
#include <cstring>

namespace halfmoon {
namespace {

/// An event's time, an object's head and two properties' heads, with padding to spare.
constexpr std::size_t kSetBytes = 80;

} // namespace

AtomPorts::AtomPorts(LV2_URID_Map& map, const std::vector<Parameter>& parameters, bool isEffect)
    : midiEvent_(map.map(map.handle, LV2_MIDI__MidiEvent)), patchSet_(map.map(map.handle, LV2_PATCH__Set)),
      patchGet_(map.map(map.handle, LV2_PATCH__Get)), patchProperty_(map.map(map.handle, LV2_PATCH__property)),
      patchValue_(map.map(map.handle, LV2_PATCH__value)), stateChanged_(map.map(map.handle, LV2_STATE__StateChanged)),
      console_(map.map(map.handle, kConsoleUri)), isEffect_(isEffect) {
    lv2_atom_forge_init(&forge_, &map);
    for (const Parameter& parameter : parameters) {
        const LV2_URID urid = map.map(map.handle, parameter.uri.c_str());
        placesByUrid_[urid] = parameters_.size();
        parameters_.push_back({urid, parameter.control.kind, NAN});
    }
}

std::string_view AtomPorts::read(const LV2_Atom_Sequence* input, BlockPlayer& player) {
    std::string_view console;
    if (input == nullptr) {
        return console;
    }
    for (const LV2_Atom_Event* event = lv2_atom_sequence_begin(&input->body);
         !lv2_atom_sequence_is_end(&input->body, input->atom.size, event); event = lv2_atom_sequence_next(event)) {
        if (event->body.type == midiEvent_) {
            player.takeMidi({reinterpret_cast<const std::uint8_t*>(event + 1), event->body.size}, event->time.frames);
        } else if (lv2_atom_forge_is_object_type(&forge_, event->body.type)) {
            const std::string_view asked =
                readPatch(reinterpret_cast<const LV2_Atom_Object&>(event->body), event->time.frames, player);
            console = asked.empty() ? console : asked;
        }
    }
    return console;
}

std::string_view AtomPorts::readPatch(const LV2_Atom_Object& object, std::int64_t frame, BlockPlayer& player) {
    if (object.body.otype == patchGet_) {
        forgetWhatWasTold();
    }
    const LV2_Atom* property = nullptr;
    const LV2_Atom* value = nullptr;
    lv2_atom_object_get(&object, patchProperty_, &property, patchValue_, &value, 0);
    if (object.body.otype != patchSet_ || property == nullptr || value == nullptr || property->type != forge_.URID) {
        return {};
    }
    const LV2_URID urid = reinterpret_cast<const LV2_Atom_URID*>(property)->body;
    if (urid == console_ && (value->type == forge_.Path || value->type == forge_.String)) {
        const auto* text = reinterpret_cast<const char*>(value + 1);
        return {text, strnlen(text, value->size)};
    }
    const auto place = placesByUrid_.find(urid);
    if (const std::optional<float> number = numberIn(*value); number && place != placesByUrid_.end()) {
        player.setParameter(place->second, *number, frame);
    }
    return {};
}

/// Hosts do not all keep to a parameter's type.
std::optional<float> AtomPorts::numberIn(const LV2_Atom& atom) const {
    if (atom.type == forge_.Float) {
        return reinterpret_cast<const LV2_Atom_Float&>(atom).body;
    }
    if (atom.type == forge_.Int || atom.type == forge_.Bool) {
        return static_cast<float>(reinterpret_cast<const LV2_Atom_Int&>(atom).body);
    }
    if (atom.type == forge_.Double) {
        return static_cast<float>(reinterpret_cast<const LV2_Atom_Double&>(atom).body);
    }
    if (atom.type == forge_.Long) {
        return static_cast<float>(reinterpret_cast<const LV2_Atom_Long&>(atom).body);
    }
    return std::nullopt;
}

void AtomPorts::forgetWhatWasTold() {
    std::ranges::for_each(parameters_, [](Known& parameter) { parameter.told = NAN; });
    toldRevision_.reset();
    hasToldConsole_ = false;
}

bool AtomPorts::beginSet(LV2_URID property, std::size_t valueBytes, LV2_Atom_Forge_Frame& frame) {
    if (forge_.offset + kSetBytes + valueBytes > forge_.size) {
        return false;
    }
    lv2_atom_forge_frame_time(&forge_, 0);
    lv2_atom_forge_object(&forge_, &frame, 0, patchSet_);
    lv2_atom_forge_key(&forge_, patchProperty_);
    lv2_atom_forge_urid(&forge_, property);
    lv2_atom_forge_key(&forge_, patchValue_);
    return true;
}

bool AtomPorts::tellParameters(const HostRouting& routing) {
    for (std::size_t place = 0; place < parameters_.size(); ++place) {
        Known& parameter = parameters_[place];
        const std::optional<int> control = routing.controlOf(place);
        const float value = control ? routing.console().state->control(*control) : 0;
        if (!control || value == parameter.told) {
            continue;
        }
        LV2_Atom_Forge_Frame frame;
        if (!beginSet(parameter.urid, sizeof(float), frame)) {
            return false;
        }
        if (parameter.kind == ControlKind::continuous) {
            lv2_atom_forge_float(&forge_, value);
        } else if (parameter.kind == ControlKind::toggle) {
            lv2_atom_forge_bool(&forge_, value != 0);
        } else {
            lv2_atom_forge_int(&forge_, static_cast<std::int32_t>(value));
        }
        lv2_atom_forge_pop(&forge_, &frame);
        parameter.told = value;
    }
    return true;
}

void AtomPorts::write(LV2_Atom_Sequence* output, const HostRouting& routing, bool hasChanged) {
    hasUntoldChange_ = hasUntoldChange_ || hasChanged;
    if (output == nullptr || output->atom.size < sizeof(LV2_Atom_Sequence)) {
        return;
    }
    lv2_atom_forge_set_buffer(&forge_, reinterpret_cast<std::uint8_t*>(output), output->atom.size);
    LV2_Atom_Forge_Frame sequence;
    lv2_atom_forge_sequence_head(&forge_, &sequence, 0);
    LV2_Atom_Forge_Frame frame;
    if (hasUntoldChange_ && forge_.offset + kSetBytes <= forge_.size) {
        lv2_atom_forge_frame_time(&forge_, 0);
        lv2_atom_forge_object(&forge_, &frame, 0, stateChanged_);
        lv2_atom_forge_pop(&forge_, &frame);
        hasUntoldChange_ = false;
    }
    const std::string& id = routing.console().description->id;
    // A built-in console has no path to show.
    if (const std::size_t size = id.starts_with('/') ? id.size() : 0;
        !hasToldConsole_ && !isEffect_ && beginSet(console_, size, frame)) {
        lv2_atom_forge_path(&forge_, id.c_str(), static_cast<std::uint32_t>(size));
        lv2_atom_forge_pop(&forge_, &frame);
        hasToldConsole_ = true;
    }
    if (const std::uint32_t revision = routing.console().state->revision();
        revision != toldRevision_ && tellParameters(routing)) {
        toldRevision_ = revision;
    }
    lv2_atom_forge_pop(&forge_, &sequence);
}

} // namespace halfmoon
