#include "src/formats/setbfree/controller_map.h"

#include <algorithm>

namespace halfmoon::setbfree {
namespace {

const Words kKeyboards{"upper", "lower", "pedal"};
const Words kFootages{"16", "513", "8", "4", "223", "2", "135", "113", "1"};
constexpr int kFirstDrawbarController = 70;

/// The other functions, by the controller that each has in the built-in profile.
const std::map<int, std::string> kFunctions{
    {1, "rotary.speed-preset"}, {7, "swellpedal1"},          {11, "swellpedal2"},         {30, "vibrato.lower"},
    {31, "vibrato.upper"},      {64, "rotary.speed-toggle"}, {65, "overdrive.enable"},    {66, "percussion.enable"},
    {80, "percussion.enable"},  {81, "percussion.volume"},   {82, "percussion.decay"},    {83, "percussion.harmonic"},
    {91, "reverb.mix"},         {92, "vibrato.knob"},        {93, "overdrive.character"}, {94, "convolution.mix"},
    {95, "vibrato.routing"}};

Binding reversed(Binding binding) {
    if (binding.values.empty()) {
        binding.travel = binding.travel ? std::nullopt : std::optional(ValueRange{127, 0});
        return binding;
    }
    std::map<int, std::string> mirrored;
    for (auto band = binding.values.begin(); band != binding.values.end(); ++band) {
        mirrored[std::next(band) == binding.values.end() ? 0 : 128 - std::next(band)->first] = band->second;
    }
    binding.values = std::move(mirrored);
    return binding;
}

} // namespace

ControllerMap::ControllerMap() {
    for (const Binding& binding : loadProfile("setbfree").bindings) {
        const auto function = kFunctions.find(binding.from.number);
        if (function == kFunctions.end()) {
            continue;
        }
        if (std::vector<Binding>& effects = functions_[function->second];
            std::ranges::count(effects, binding.to, &Binding::to) == 0) {
            effects.push_back(binding);
        }
        for (const int channel : binding.channels) {
            assigned_[{channel - 1, function->first}] = {function->second};
        }
    }
    for (int division = 0; division < std::ssize(kKeyboards); ++division) {
        for (int bar = 0; bar < std::ssize(kFootages); ++bar) {
            const std::string& keyboard = kKeyboards[division];
            const bool isPedal = keyboard == "pedal";
            if (!isPedal || bar == 0 || bar == 2) {
                const std::string function = keyboard + ".drawbar" + kFootages[bar];
                functions_[function] = {{.to = keyboard + ".drawbar." + std::to_string((isPedal ? bar / 2 : bar) + 1),
                                         .travel = ValueRange{127, 0}}};
                assigned_[{division, kFirstDrawbarController + bar}] = {function};
            }
        }
    }
    // It sets horn and drum apart; here both follow the horn.
    functions_["rotary.speed-select"] = {{.to = "rotary.speed", .values = {{0, "stop"}, {45, "slow"}, {90, "fast"}}}};
}

bool ControllerMap::assign(int division, int controller, std::string function) {
    const bool isReversed = function.ends_with('-');
    function = trimmed(std::string_view(function).substr(0, function.size() - (isReversed ? 1 : 0)));
    assigned_.erase({division, controller});
    if (!functions_.contains(function)) {
        return function == "unmap";
    }
    std::erase_if(assigned_, [&](const auto& other) {
        return other.first.first == division && other.second.function == function;
    });
    assigned_[{division, controller}] = {function, isReversed};
    return true;
}

Profile ControllerMap::profile(const std::array<int, 3>& channels) const {
    Profile profile;
    for (std::size_t division = 0; division < channels.size(); ++division) {
        profile.channels[kKeyboards[division]] = channels[division];
    }
    for (const auto& [where, assigned] : assigned_) {
        for (Binding binding : functions_.at(assigned.function)) {
            binding.from = {SourceKind::cc, where.second};
            binding.channels = {channels[where.first]};
            binding = assigned.reversed ? reversed(binding) : binding;
            // Two divisions on one channel would otherwise toggle twice.
            if (std::ranges::count(profile.bindings, binding) == 0) {
                profile.bindings.push_back(binding);
            }
        }
    }
    profile.bindings.push_back({.from = {SourceKind::program}, .to = "registration"});
    return profile;
}

} // namespace halfmoon::setbfree
