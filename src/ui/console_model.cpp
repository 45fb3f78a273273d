#include "src/ui/console_model.h"

namespace halfmoon {

ConsoleModel::ConsoleModel(Instrument& instrument, const Translate& translate, QObject* parent)
    : QObject(parent), link_{instrument, instrument.console()}, name_(translate(description().name)),
      watcher_(link_.console) {
    addControls(translate);
    addKeyboards(translate);
    if (description().spec.pipeOrgan) {
        pipes_ = new PipesModel(link_, controls_, keyboards_, this);
    }
    addPanel(translate);
    addSources(translate);
    for (const BusSpec& bus : description().spec.buses) {
        addBus(bus, translate);
    }
    addRotorsAndMeters(translate);
}

void ConsoleModel::addControls(const Translate& translate) {
    for (ControlWords& words : wordsOfControls(description().spec, translate)) {
        controls_.push_back(new ControlModel(link_, static_cast<int>(controls_.size()), std::move(words), this));
    }
}

void ConsoleModel::addKeyboards(const Translate& translate) {
    const ConsoleSpec& spec = description().spec;
    const auto& names = description().panel.presetNames;
    for (const KeyboardSpec& keyboard : spec.keyboards) {
        auto* model = new KeyboardModel(link_, static_cast<int>(keyboards_.size()), translate, this);
        if (keyboard.presetControl) {
            model->preset = controls_[*keyboard.presetControl];
            for (auto key = static_cast<int>(model->preset->minimum()); key <= model->preset->maximum(); ++key) {
                const std::string& set = keyboard.drawbarSets[key];
                model->presetSets.push_back(QString::fromStdString(set));
                model->presetNames.push_back(names.contains(set) ? translate(names.at(set)) : QString());
            }
        }
        keyboards_.push_back(model);
        (keyboard.kind == KeyboardKind::manual ? manuals_ : pedalboards_).push_back(QVariant::fromValue(model));
    }
}

void ConsoleModel::addPanel(const Translate& translate) {
    for (const PanelGroup& group : description().panel.groups) {
        auto* model = new GroupModel(this);
        model->label = translate(group.label);
        model->place = QString::fromStdString(kPanelPlaceNames[static_cast<int>(group.place)]);
        model->alternatives = group.items.size() > 1;
        for (const PanelItem& item : group.items) {
            HandleModel* handle = makeHandle(item, translate);
            model->handles.push_back(QVariant::fromValue(handle));
            model->alternatives = model->alternatives && handle->preset != nullptr &&
                                  handle->preset == model->handles.front().value<HandleModel*>()->preset;
            if (item.handle == Handle::halfMoon && speedSwitch_ == nullptr) {
                speedSwitch_ = handle;
            }
        }
        groups_.push_back(QVariant::fromValue(model));
    }
}

HandleModel* ConsoleModel::makeHandle(const PanelItem& item, const Translate& translate) {
    const ConsoleSpec& spec = description().spec;
    auto* handle = new HandleModel(this);
    handle->kind = QString::fromStdString(kHandleNames[static_cast<int>(item.handle)]);
    handle->controlId = QString::fromStdString(item.id);
    handle->label = translate(item.label);
    handle->flipped = item.flipped;
    if (item.control) {
        handle->control = controls_[*item.control];
        handle->legends = legendsOf(item, spec.controls[*item.control], translate);
    }
    for (const DrawbarFace& face : item.bars) {
        auto* bar = new DrawbarModel(handle);
        bar->control = controls_[face.control];
        bar->footage = QString::fromStdString(face.footage);
        bar->colour = QString::fromStdString(face.colour);
        handle->bars.push_back(QVariant::fromValue(bar));
    }
    for (const KeyboardModel* keyboard : keyboards_) {
        if (const auto key = keyboard->presetSets.indexOf(handle->controlId); key >= 0) {
            handle->preset = keyboard->preset;
            handle->presetKey = static_cast<int>(static_cast<double>(key) + keyboard->preset->minimum());
        }
    }
    return handle;
}

ControlModel* ConsoleModel::control(const QString& id) const {
    const auto index = description().spec.controls.find(id.toStdString());
    return index ? controls_[*index] : nullptr;
}

std::vector<float> ConsoleModel::values() const {
    return transformed<std::vector<float>>(
        controls_, [](const ControlModel* control) { return static_cast<float>(control->value()); });
}

void ConsoleModel::relink() {
    link_.console = link_.instrument.console();
    watcher_ = StateWatcher(link_.console);
    std::ranges::for_each(keyboards_, [](KeyboardModel* keyboard) { keyboard->refresh(); });
}

void ConsoleModel::refresh() {
    const bool wasTouched = watcher_.takeChanges().has_value();
    if (wasTouched) {
        std::ranges::for_each(keyboards_, [](KeyboardModel* keyboard) { keyboard->refresh(); });
        emit played();
    }
    std::ranges::for_each(controls_, &ControlModel::refresh);
    refreshRotorsAndMeters();
    if (pipes_ != nullptr) {
        pipes_->refresh();
    }
}

void ConsoleModel::releaseKeys() {
    std::ranges::for_each(keyboards_, &KeyboardModel::releaseAll);
}

} // namespace halfmoon
