using System.ComponentModel;

namespace Base64Gen.CompilerServices;

/// <summary>The options of <c>[EncodedId]</c> that act on the value and not on its symbols. For generated code only.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
#if !GENERATOR
public
#endif
enum IdOptions
{
    /// <summary>Only the id's constructor may refuse a value.</summary>
    None = 0,

    /// <summary>Zero has no text.</summary>
    NonZero = 1 << 0,

    /// <summary>A Guid's bytes are written in the order of <see cref="Guid.ToByteArray()"/>.</summary>
    LittleEndian = 1 << 1,

    /// <summary>The id has a method that reads other texts.</summary>
    Fallback = 1 << 2,

    /// <summary>An integer is encrypted before it is written.</summary>
    Scramble = 1 << 3,
}
