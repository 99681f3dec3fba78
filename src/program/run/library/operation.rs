//! What the functions in the tables do. Functions of different languages share an operation only if they
//! behave alike.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    /// C++'s `swap`, which is carried out before its arguments are evaluated.
    Swap,

    // These are carried out in `parts.rs`.
    Length,
    IsEmpty,
    IsNotEmpty,
    CharAt,
    CharCodeAt,
    CodePointAt,
    /// JavaScript's `at`, where a negative index counts from the end.
    AtFromEnd,
    /// C++'s `at`, which cannot read a string's terminator.
    CheckedAt,
    MapGet,
    /// Reads an item by its index.
    Get,
    Front,
    Back,
    Begin,
    CString,
    End,
    Slice,
    Substring,
    CopyOfRange,
    /// Takes a part, and fails if its ends are out of range.
    CheckedPart,
    Substr,
    FindInRange,
    CountInRange,
    /// Searches from a start that may count from the end.
    Find,
    FindOrThrow,
    /// Searches from a start that is clamped to the string.
    IndexOf,
    FindLast,
    /// Counts the matches that do not overlap.
    CountMatches,
    Contains,
    Distance,
    Reversed,

    // These are carried out in `lists.rs`.
    AppendText,
    Extend,
    Push,
    /// Java's `add`, which returns `true`.
    Add,
    /// JavaScript's `push`, which returns the new length.
    PushAll,
    /// Java's `set` and `put`, which return the old value.
    Replace,
    MapSet,
    Pop,
    Shift,
    Unshift,
    Insert,
    /// C++'s `erase`, which takes iterators, or a start and a count.
    Erase,
    /// Java's `deleteCharAt`, which returns its receiver.
    DeleteAt,
    Clear,
    Reverse,
    Resize,
    Assign,
    Reserve,
    Range,
    NewArray,
    NewTypedArray,
    ToList,
    ListOf,
    NewMap,
    ToTuple,
    ArrayFrom,
    Copy,
    CopyOf,
    ConcatenateLists,
    MapItems,
    ForEach,
    /// Python's `map`, which takes the function first.
    MapOver,
    Enumerate,
    Reduce,
    Filter,
    RequireNonNull,
    /// Returns its argument.
    Identity,
    ClearCache,
    Pair,
    Zip,
    AppendToSlice,
    CopySlice,

    // These are carried out in `reordering.rs`.
    ReverseRange,
    RotateRange,
    SortRange,
    Sort,
    Sorted,

    // These are carried out in `strings.rs`.
    ToCharacters,
    Equals,
    EqualLetters,
    CompareTo,
    /// C++'s `compare` with a start and a count.
    ComparePart,
    StartsWith,
    EndsWith,
    Lower,
    Upper,
    Concatenate,
    Repeat,
    ReplaceAll,
    Trim,
    TrimEnd,
    TrimSuffix,
    Split,
    SplitLines,
    /// Java's `split`, which takes a regular expression.
    SplitByPattern,
    /// Takes the separator first, unlike `Join`.
    JoinWith,
    Join,
    ListToText,
    ToText,
    /// C++'s `to_string`, which writes a float with six decimals.
    NumberToText,
    Repr,
    TextOfRange,
    Sprintf,
    Format,
    /// One field of an f-string that has options. The lexer writes it as a call of `{:}`.
    FormatField,
    Ord,
    Chr,
    TypeOf,
    IsInstance,

    // These are carried out in `numbers.rs`.
    Max,
    Min,
    Sum,
    Abs,
    /// Python's `pow` with a modulus.
    ModularPower,
    Floor,
    Ceil,
    /// This and `FloatCeil` return a float, even for an integer.
    FloatFloor,
    FloatCeil,
    Truncate,
    ToNumber,
    ParseInt,
    ToInteger,
    IsNan,
    Atoi,
    /// Always returns 0.
    Clock,
    ToBool,
    All,
    Any,
    Assert,
    Panic,

    // These are carried out in `memory.rs`.
    /// C's `strlen`.
    StringLength,
    /// The length of a textbook's string.
    BookLength,
    Malloc,
    Calloc,
    Realloc,
    Free,
    Memset,
    Fill,
    FillRange,
    Memcpy,
    ArrayCopy,
    Strcpy,
    Strcat,
    Strncpy,
    Strdup,
    /// C's `sprintf`.
    PrintfInto,
    /// C's `snprintf`.
    BoundedPrintfInto,
    Compare,
    Strncmp,
    Memcmp,
    Strstr,
    Strcspn,

    // These are carried out in `output.rs`.
    /// This and the other `…To` operations take a stream first.
    PrintTo,
    PrintLineTo,
    PrintfTo,
    Printf,
    Log,
    PrintLine,
    Print,
    /// Prints a string, and takes nothing else.
    Write,
    SetWidth,
    PrintCharacter,
    Exit,

    // These are carried out in `input.rs`.
    /// Reads a line, and throws at the end of the input.
    DemandLine,
    /// Python's `input`, which prints its prompt before it demands a line.
    PromptForLine,
    ReadWord,
    ReadNumber,
    HasInput,
    ReadLineOrNull,
    HasNumber,
    ReadLineWithEnd,
    ReadLineOrEmpty,
    ReadAll,
    ReadLines,
    ReadString,
    ReadCharacter,
    ReadLineInto,
    Fgets,
    Scanf,
    ScannerScan,
    ScannerText,
    ScanWords,
    ScannerSplit,
    Listen,
    /// Changes nothing that is read or printed, and returns an object of the library.
    SetUp,
}

impl Operation {
    /// The keyword arguments that it takes in Python.
    fn keywords(self) -> &'static [&'static str] {
        match self {
            Self::PrintLine => &["sep", "end", "file", "flush"],
            Self::Max | Self::Min => &["default"],
            Self::Enumerate | Self::Sum => &["start"],
            _ => &[],
        }
    }

    /// Whether it takes all the items of its only argument, and runs none of the program's code in between.
    pub fn uses_up_argument(self) -> bool {
        matches!(self, Self::ToList | Self::ToTuple | Self::Sum | Self::JoinWith)
    }

    /// Whether it takes the keyword argument `name`. `str.format` takes any.
    pub fn takes_keyword(self, name: &str) -> bool {
        self == Self::Format || self.keywords().contains(&name)
    }
}
