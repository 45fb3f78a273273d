#include "engine/tonewheel/tonewheel_plan.h"

#include "engine/tonewheel/tonewheels.h"

namespace halfmoon {
namespace {

bool foldsBack(const Division& division) {
    for (int key = 0; key < division.compass.keyCount(); ++key) {
        if (std::ranges::any_of(division.contactsOf(key),
                                [](const Contact& contact) { return contact.foldedBy != 0; })) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<SettingSpec> TonewheelPlan::settingSpecs() {
    std::vector<SettingSpec> specs{
        numbersSetting("nominal_steps_db", {-21, -18, -15, -12, -9, -6, -3, 0}, {-80, 12},
                       "Drawbar positions 1 to 8, by convention"),
        numbersSetting("measured_steps_db", {-32.1, -26.1, -20, -15.2, -10.5, -6, -3, 0}, {-80, 12},
                       "Drawbar positions 1 to 8, as L. Hamre measured them on one transformer"),
        choiceSetting("pushed_in_drawbars", {"open", "grounded"},
                      "Whether the contacts of a drawbar at 0 still rob their wheels, as they do when grounded")
            .estimated(),
    };
    for (const auto& more : {ToneGenerator::settings(), KeyContacts::settings(), MainsHum::settings()}) {
        specs.insert(specs.end(), more.begin(), more.end());
    }
    return specs;
}

void TonewheelPlan::declareControls(const std::string& name, ControlTable& table) {
    generator.declareControls(name, table);
    controls = {
        table.add(choiceControl(name + ".steps", "Drawbar steps", {"nominal", "measured"}, 0)),
        table.add(amountControl("contacts.bounce", "Contact bounce", 0.5F)),
        table.add(amountControl("contacts.click", "Key click", 0.75F)),
        table.add(amountControl("contacts.click_colour", "Key click colour", 0.75F)),
        table.add(switchControl("contacts.aftertouch", "Key depth from aftertouch", false)),
    };
    if (std::ranges::any_of(divisions, foldsBack)) {
        controls.foldback = table.add(switchControl(name + ".foldback", "Foldback", true));
    }
    humControls = MainsHum::declareControls(name, table);
    for (int division = 0; division < std::ssize(divisions); ++division) {
        if (divisions[division].compass.kind != KeyboardKind::manual) {
            sustains.push_back(PedalSustain::declareControls(division, divisions[division].name, table));
        }
    }
}

SourceSpec tonewheelSource(const std::string& name, std::vector<Division> divisions, ControlTable& controls) {
    auto plan = std::make_shared<TonewheelPlan>();
    plan->generator.settings = Settings(TonewheelPlan::settingSpecs());
    // Those of middle C's wheel.
    plan->generator.millivolts.fill(11.1F);
    plan->generator.sourceOhms.fill(19);
    plan->divisions = std::move(divisions);
    for (Division& division : plan->divisions) {
        division.declareControls(controls, false);
    }
    plan->declareControls(name, controls);
    return {name, plan};
}

std::vector<PortSpec> TonewheelPlan::ports() const {
    std::vector<PortSpec> list = portsOf(divisions);
    if (percussion) {
        list.push_back({"percussion"});
    }
    list.push_back({"mains-hum"});
    return list;
}

} // namespace halfmoon
