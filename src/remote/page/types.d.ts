// What the program sends, as page_panel.cpp, page_state.cpp and library.cpp write it.

interface ControlSpec {
    label: string;
    minimum: number;
    maximum: number;
    continuous: boolean;
    logarithmic: boolean;
    unit: string;
    /** As the command language spells them. */
    choices: string[];
    /** The same choices as people read them. */
    words: string[];
    momentary: boolean;
    /** A kiosk's visitor may not move it. */
    locked: boolean;
}

/** A tablet shows or hides all of a section together. */
interface Section {
    id: string;
    title: string;
    jamb: "left" | "right" | "";
}

interface HandleSpec {
    kind: "rocker" | "knob" | "drawbars" | "toggle" | "half-moon" | "shoe" | "footswitch";
    id: string;
    label: string;
    flipped: boolean;
    legends?: string[];
    bars: { control: string; footage: string; colour: string }[];
    /** The preset key that sounds this set of drawbars. */
    preset?: { control: string; value: number };
}

interface StopSpec {
    control: string;
    name: string;
    pitch: string;
    colour: string;
}

interface PistonSpec {
    control: string;
    legend: string;
    role: "plain" | "general" | "level" | "readout" | "set" | "tutti";
}

type BlockOf<Kind, Item> = { kind: Kind; section: Section; title: string; items: Item[] };
type HandlesBlock = BlockOf<"handles" | "sets", HandleSpec>;
type StopsBlock = BlockOf<"drawknobs" | "tabs", StopSpec> & { pistons: PistonSpec[] };
type PistonsBlock = BlockOf<"pistons", PistonSpec> & { lastGeneral?: string };
type PresetsBlock = BlockOf<"presets", string> & { control: string };
type BlockSpec = HandlesBlock | StopsBlock | PistonsBlock | PresetsBlock;

interface PanelSpec {
    /** Tells one console from another. */
    key: string;
    name: string;
    language: string;
    forVisitors: boolean;
    blocks: BlockSpec[];
    controls: Record<string, ControlSpec>;
}

interface RegistrationEntry {
    key: string;
    bank: string;
    name: string;
    supplied: boolean;
}

interface OrganState {
    registration: RegistrationEntry | null;
    modified: boolean;
    piece: { name: string; isDemo: boolean; seconds: number; lengthSeconds: number } | null;
    playing: boolean;
    recording: boolean;
    notices: { text: string; problem: boolean }[];
    /** Stops that sound through the crescendo or the tutti, without being drawn. */
    blind: string[];
    /** Stops that are drawn, and have no wind. */
    silenced: string[];
}

/** By the word that each line begins with. */
interface JsonLines {
    panel: PanelSpec;
    state: OrganState;
    registrations: { registrations: RegistrationEntry[] };
    consoles: { consoles: { name: string; title: string; summary: string; playing: boolean }[] };
    pieces: { folder: string; folders: string[]; pieces: string[] };
}

// ---- The page's own

/** In cells. A cell is a fingertip. */
interface Size {
    width: number;
    height: number;
}

/** What stands on one plate of the panel. */
interface PlateContent {
    element: HTMLElement;
    /** Each way in which it can stand. */
    sizes: Size[];
    /** Is told which of them to take. */
    arrange?(way: number): void;
}
