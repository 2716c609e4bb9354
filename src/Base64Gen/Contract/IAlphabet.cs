using System.ComponentModel;

namespace Base64Gen.CompilerServices;

/// <summary>The constants that the generator worked out for one declaration. For generated code only.</summary>
/// <remarks>
/// The kernels trust these values and read the tables unchecked. Compiled libraries implement this interface,
/// so its members and the layout of its tables never change; more is added through a new interface.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAlphabet
{
    /// <summary>The packing, the rules and the vector strategy.</summary>
    AlphabetTraits Traits { get; }

    /// <summary>The number of symbols.</summary>
    int Radix { get; }

    /// <summary>The bytes in a group or block. For <see cref="Packing.Number"/>, 1.</summary>
    int GroupBytes { get; }

    /// <summary>The symbols in a group or block. For <see cref="Packing.Number"/>, 1.</summary>
    int GroupSymbols { get; }

    /// <summary>The characters in a line, or 0.</summary>
    int LineLength { get; }

    /// <summary>The symbols in order of value, repeated to fill at least 64 entries.</summary>
    ReadOnlySpan<byte> Symbols { get; }

    /// <summary>For each of the 256 bytes, its value, or 0x80 if skipped, 0x81 if padding and 0xFF if invalid.</summary>
    ReadOnlySpan<byte> Values { get; }

    /// <summary>The padding character, then the line separator.</summary>
    ReadOnlySpan<byte> Punctuation { get; }

    /// <summary>Shuffle tables or radix constants, by packing.</summary>
    ReadOnlySpan<byte> Plan { get; }
}
