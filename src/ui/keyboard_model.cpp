#include "src/ui/keyboard_model.h"

namespace halfmoon {
namespace {

/// Glass tells nothing of how fast a key went down, so this is an ordinary firm stroke.
constexpr float kKeySpeed = 0.75F;
constexpr std::array kNoteNames{"C", "C♯", "D", "D♯", "E", "F", "F♯", "G", "G♯", "A", "A♯", "B"};

} // namespace

QString noteLabel(int note, const Translate& translate) {
    return translate(kNoteNames[note % 12]) + QString::number(note / 12 - 1);
}

KeyboardModel::KeyboardModel(const ConsoleLink& link, int index, const Translate& translate, QObject* parent)
    : QObject(parent), link_(link), index_(index), spec_(link.console->spec().keyboards[index]),
      label_(translate(spec_.label)) {
    for (int note = spec_.lowestNote; note <= spec_.highestNote; ++note) {
        auto* key = new KeyModel(this);
        key->note = note;
        key->name = noteLabel(note, translate);
        keys_.push_back(key);
        keyList_.push_back(QVariant::fromValue(key));
    }
    refresh();
}

void KeyboardModel::press(int note) {
    if (spec_.has(note)) {
        KeyModel& key = *keys_[note - spec_.lowestNote];
        ++key.heldOnScreen;
        link_.send(Event::key(EventType::keyDown, index_, note, kKeySpeed));
        refresh(key);
    }
}

void KeyboardModel::release(int note) {
    if (!spec_.has(note)) {
        return;
    }
    // After a panic the finger's key is up already, and another keyUp would end someone else's note.
    if (KeyModel& key = *keys_[note - spec_.lowestNote]; key.heldOnScreen > 0) {
        --key.heldOnScreen;
        link_.send(Event::key(EventType::keyUp, index_, note));
        refresh(key);
    }
}

void KeyboardModel::pressThrough(int note, bool through) {
    if (spec_.hasSecondTouch && spec_.has(note)) {
        link_.send(Event::key(EventType::keyDepth, index_, note, through ? 1 : 0));
    }
}

void KeyboardModel::releaseAll() {
    for (const KeyModel* key : keys_) {
        while (key->heldOnScreen > 0) {
            release(key->note);
        }
    }
}

void KeyboardModel::refresh() {
    for (KeyModel* key : keys_) {
        refresh(*key);
    }
}

void KeyboardModel::light(const KeyLights& lights) {
    if (std::exchange(lights_, lights) == lights) {
        return;
    }
    for (KeyModel* key : keys_) {
        if (key->isDue != lights.due[key->note] || key->isNext != lights.next[key->note]) {
            key->isDue = lights.due[key->note];
            key->isNext = lights.next[key->note];
            emit key->changed();
        }
    }
    emit lit();
}

QList<int> KeyboardModel::nextNotes() const {
    QList<int> notes;
    for (const KeyModel* key : keys_) {
        if (key->isNext) {
            notes << key->note;
        }
    }
    return notes;
}

void KeyboardModel::refresh(KeyModel& key) {
    const bool down = key.heldOnScreen > 0 || link_.state().keyIsDown(index_, key.note);
    if (down != key.down) {
        key.down = down;
        emit key.changed();
    }
}

} // namespace halfmoon
