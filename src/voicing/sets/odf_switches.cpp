#include "src/voicing/sets/odf_switches.h"

#include "src/formats/text/words.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kDeepestSwitchLogic = 64;

enum class Function { input, negation, all, notAll, any, none, odd };

void addNew(std::vector<const IniSection*>& knobs, const std::vector<const IniSection*>& more) {
    for (const IniSection* knob : more) {
        if (std::ranges::count(knobs, knob) == 0) {
            knobs.push_back(knob);
        }
    }
}

} // namespace

const Condition& OdfSwitches::conditionOf(const IniSection& section) {
    if (const auto found = known_.find(&section); found != known_.end()) {
        return found->second;
    }
    const Words names{"Input", "Not", "And", "Nand", "Or", "Nor", "Xor"};
    const auto named = findWord(names, section.text("Function", "Input"));
    if (!named) {
        section.fail("Function", fmt::format("'Function' must be {}", listed(names)));
    }
    const auto function = static_cast<Function>(*named);
    if (function == Function::input) {
        return known_[&section] = {{&section}, {}};
    }
    if (begun_.contains(&section) || begun_.size() == kDeepestSwitchLogic) {
        section.fail("Function", fmt::format("[{}] depends on itself, or on more than {} switches in a row",
                                             section.name, kDeepestSwitchLogic));
    }
    begun_.insert(&section);
    std::vector<int> inputs = function == Function::negation ? std::vector{section.whole("Switch001", 1, 999)}
                                                             : section.list("SwitchCount", "Switch");
    if (function != Function::all && function != Function::none && inputs.size() > 1) {
        inputs.resize(1);
    }
    const bool negates = function == Function::negation || function == Function::notAll || function == Function::none;
    Condition condition;
    for (const int number : inputs) {
        const Condition& input = conditionOf(file_.at(numbered("Switch", number)));
        addNew(condition.on, negates ? input.off : input.on);
        addNew(condition.off, negates ? input.on : input.off);
    }
    begun_.erase(&section);
    return known_[&section] = std::move(condition);
}

} // namespace halfmoon
