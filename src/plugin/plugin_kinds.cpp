#include "src/plugin/plugin_kinds.h"

#include <set>

namespace halfmoon {
namespace {

std::set<int> controlsOfTheBuilder(const ConsoleSpec& console) {
    std::set<int> controls;
    for (const ControlGroup& group : console.controls.groups()) {
        if (group.wired) {
            controls.insert(group.members.begin(), group.members.end());
        }
    }
    if (const auto& organ = console.pipeOrgan) {
        controls.insert({organ->controls.voicedRank, organ->controls.voicedNote});
        controls.insert(organ->controls.pipeTrim.begin(), organ->controls.pipeTrim.end());
        controls.insert(organ->controls.keyTunings.begin(), organ->controls.keyTunings.end());
        for (const RankSpec& rank : organ->ranks) {
            controls.insert(rank.trimControls.begin(), rank.trimControls.end());
        }
    }
    return controls;
}

std::string groupOf(int index, const ControlTable& controls) {
    for (const ControlGroup& group : controls.groups()) {
        if (std::ranges::count(group.members, index) > 0) {
            return group.label;
        }
    }
    const ControlSpec& control = controls[index];
    if (control.isPiston() || control.role == ControlRole::setter) {
        return "Pistons";
    }
    std::string name = !control.owner.empty()                      ? control.owner
                       : control.role == ControlRole::coupler      ? "couplers"
                       : control.role == ControlRole::expression   ? "expression"
                       : control.id.find('.') != std::string::npos ? control.id.substr(0, control.id.find('.'))
                                                                   : "organ";
    std::ranges::replace(name, '-', ' ');
    name.front() = static_cast<char>(std::toupper(name.front()));
    return name;
}

/// A URI can have only one '#'.
std::string fragmentOf(const std::string& id) {
    std::string fragment;
    for (const char letter : id) {
        fragment += letter == '#' ? std::string("-sharp") : std::string(1, letter);
    }
    return fragment;
}

} // namespace

std::vector<Parameter> parametersOf(const PluginKind& kind, const Description& console) {
    const ControlTable& controls = console.spec.controls;
    const std::set<int> leftOut = controlsOfTheBuilder(console.spec);
    std::vector<Parameter> parameters;
    for (int index = 0; index < controls.size(); ++index) {
        if (!leftOut.contains(index)) {
            parameters.push_back(
                {kind.uri + ("#" + fragmentOf(controls[index].id)), controls[index], groupOf(index, controls)});
        }
    }
    return parameters;
}

} // namespace halfmoon
