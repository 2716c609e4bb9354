using System.ComponentModel;

namespace Base64Gen.CompilerServices;

/// <summary>The constants of an id or a code, whose text is a prefix, a body and check symbols. For generated code only.</summary>
/// <remarks>
/// The alphabet has no padding and no lines, and skips the group separator. For a <see cref="Guid"/> it is
/// <see cref="Packing.Bits"/> or blocks of 16 bytes. As with <see cref="IAlphabet"/>, these members never change.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITextFormat : IAlphabet
{
    /// <summary>The prefix, in ASCII.</summary>
    ReadOnlySpan<byte> Prefix { get; }

    /// <summary>Whether the prefix is read in either case.</summary>
    bool IgnoresPrefixCase { get; }

    /// <summary>The fewest symbols in the body.</summary>
    int MinBodyLength { get; }

    /// <summary>The most symbols in the body. Only for an integer may it be more than the fewest.</summary>
    int MaxBodyLength { get; }

    /// <summary>The symbols that follow the body.</summary>
    int CheckSymbols { get; }

    /// <summary>The symbols between separators in a code, or 0.</summary>
    int GroupLength { get; }

    /// <summary>The separator, in ASCII.</summary>
    ReadOnlySpan<byte> GroupSeparator { get; }
}
