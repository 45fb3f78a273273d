#pragma once

#include "src/plugin/block_player.h"

#include <lv2/atom/forge.h>

namespace halfmoon {

/// Reads the host's MIDI and patch messages, and tells it where the parameters stand. For the audio thread.
class AtomPorts {
public:
    AtomPorts(LV2_URID_Map& map, const std::vector<Parameter>& parameters, bool isEffect);

    /// Returns the name or path of a console that the host asks for, which lies in `input`; empty if it asks for none.
    std::string_view read(const LV2_Atom_Sequence* input, BlockPlayer& player);
    /// After a change of console, the host is told of everything again.
    void forgetWhatWasTold();
    /// What finds no room waits for the next block. With `hasChanged`, the host hears that there is something to save.
    void write(LV2_Atom_Sequence* output, const HostRouting& routing, bool hasChanged);

private:
    struct Known {
        LV2_URID urid;
        ControlKind kind;
        /// NaN if the host has yet to hear of it.
        float told;
    };

    std::string_view readPatch(const LV2_Atom_Object& object, std::int64_t frame, BlockPlayer& player);
    std::optional<float> numberIn(const LV2_Atom& atom) const;
    /// False if there is no room for a patch:Set with a value of so many bytes. Otherwise the value must follow.
    bool beginSet(LV2_URID property, std::size_t valueBytes, LV2_Atom_Forge_Frame& frame);
    bool tellParameters(const HostRouting& routing);

    LV2_Atom_Forge forge_{};
    LV2_URID midiEvent_, patchSet_, patchGet_, patchProperty_, patchValue_, stateChanged_, console_;
    std::vector<Known> parameters_;
    std::map<LV2_URID, std::size_t> placesByUrid_;
    bool isEffect_;
    bool hasToldConsole_ = false;
    bool hasUntoldChange_ = false;
    std::optional<std::uint32_t> toldRevision_;
};

} // namespace halfmoon
