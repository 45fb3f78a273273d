#include "src/formats/description/control_text.h"
#include "src/formats/description/readers.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostItems = 1000;

bool suits(Handle handle, const ControlSpec& control) {
    switch (handle) {
    case Handle::rocker:
    case Handle::toggle:
    case Handle::footswitch:
        return choicesOf(control).size() == 2;
    case Handle::halfMoon:
        return choicesOf(control).size() == 2 || choicesOf(control).size() == 3;
    case Handle::shoe:
        return control.kind == ControlKind::continuous;
    case Handle::drawbars:
        return false;
    case Handle::knob:
        break;
    }
    return true;
}

void readHandle(const Node& entry, const ControlSpec& control, PanelItem& item) {
    entry.allowKeys({"control", "as", "label", "legends", "flipped"});
    item.label = entry.textOr("label", item.label);
    item.flipped = entry.flagOr("flipped", false);
    if (const Node* handle = entry.find("as")) {
        item.handle = static_cast<Handle>(handle->choice(kHandleNames));
        if (!suits(item.handle, control)) {
            handle->fail(
                fmt::format("'{}' takes {}, which does not suit '{}'", control.id, rangeText(control), handle->text()));
        }
    }
    if (const Node* legends = entry.find("legends")) {
        auto legend = item.legends.begin() + static_cast<int>(control.choices.empty() ? 0 : control.minimum);
        for (const Node& text : legends->items(choicesOf(control).size())) {
            *legend++ = text.text();
        }
    }
}

std::optional<PanelItem> readItem(const Node& entry, const Description& console) {
    const ControlTable& controls = console.spec.controls;
    const Node& id = entry.isTable() ? entry.at("control") : entry;
    // A console that drops an effect need not redraw the panel that it inherits.
    if (entry.inherited && !hasId(controls, id.text())) {
        return std::nullopt;
    }
    if (const ControlGroup* group = controls.findGroup(id.text())) {
        PanelItem item{Handle::drawbars, group->id, group->label, {}, console.panel.drawbars.at(group->id)};
        if (entry.isTable()) {
            entry.allowKeys({"control", "label"});
            item.label = entry.textOr("label", item.label);
        }
        return item;
    }
    const int index = id.blame([&] { return controlNamed(controls, id.text()); });
    const ControlSpec& control = controls[index];
    const Handle usual = suits(Handle::rocker, control) ? Handle::rocker : Handle::knob;
    PanelItem item{usual, control.id, control.label, index, {}, control.choices};
    if (entry.isTable()) {
        readHandle(entry, control, item);
    }
    return item;
}

} // namespace

bool Panel::hasHandleFor(int control) const {
    return std::ranges::any_of(groups, [&](const PanelGroup& group) {
        return std::ranges::count(group.items, std::optional(control), &PanelItem::control) > 0;
    });
}

void readPanel(const Node& file, Description& console) {
    std::size_t itemCount = 0;
    for (const Node& entry : file.entriesOf("panel")) {
        entry.allowKeys({"label", "place", "items"});
        PanelGroup group{entry.key, entry.textOr("label", ""),
                         entry.choiceOr("place", kPanelPlaceNames, PanelPlace::rail)};
        for (const Node& node : entry.at("items").items()) {
            ++itemCount;
            if (itemCount > kMostItems) {
                node.fail(fmt::format("a panel has at most {} items", kMostItems));
            }
            if (auto item = readItem(node, console)) {
                group.items.push_back(std::move(*item));
            }
        }
        if (!group.items.empty()) {
            console.panel.groups.push_back(std::move(group));
        }
    }
}

} // namespace halfmoon
