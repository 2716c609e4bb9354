using Base64Gen.Errors;

namespace Base64Gen;

/// <summary>The first fault in a text. Two errors are equal if their kind and position are.</summary>
public readonly struct DecodeError : IEquatable<DecodeError>
{
    internal DecodeError(
        DecodeErrorKind kind, long position, Cause cause = Cause.Unknown, int character = 0, Family family = Family.None)
    {
        Kind = kind;
        Position = position;
        Cause = cause;
        Character = character;
        Family = family;
    }

    internal DecodeError(DecodeErrorKind kind, long position, IdCause cause, int character, ulong expected)
        : this(kind, position, character: character)
    {
        IdCause = cause;
        Expected = expected;
    }

    /// <summary>What is wrong, or <see cref="DecodeErrorKind.None"/>.</summary>
    public DecodeErrorKind Kind { get; }

    /// <summary>Where it is: an index into the text as given, or into the whole stream.</summary>
    public long Position { get; private init; }

    internal Cause Cause { get; }

    /// <summary>The other format that <see cref="FormatMarks"/> found. A message names it in place of the <see cref="Cause"/>.</summary>
    internal Cause Mark { get; init; }

    internal Family Family { get; }

    internal IdCause IdCause { get; }

    /// <summary>
    /// The code point at <see cref="Position"/>. If the byte there does not start one, it is the byte's bitwise complement.
    /// </summary>
    internal int Character { get; }

    /// <summary>
    /// For an id or a code: the <see cref="ExpectedPrefix"/> if the prefix is wrong, or else the fewest symbols allowed.
    /// For fixed-size bytes it may be their count.
    /// </summary>
    internal ulong Expected { get; }

    /// <summary>Whether the kind and the position are the same.</summary>
    public static bool operator ==(DecodeError left, DecodeError right) => left.Equals(right);

    /// <summary>Whether the kind or the position differs.</summary>
    public static bool operator !=(DecodeError left, DecodeError right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(DecodeError other) => Kind == other.Kind && Position == other.Position;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is DecodeError other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Position.GetHashCode() * 8) + (int)Kind;

    /// <summary>Explains the fault, its likely cause and how to fix it. It shows at most one character of the text.</summary>
    public override string ToString() => Explanation.Of(this);

    internal DecodeError At(long position) => this with { Position = position };

    /// <summary>Adds the <see cref="Mark"/>. It looks only as far as the fault, since a stream may have no more of the text.</summary>
    internal DecodeError WithMarkOf<TChar>(ReadOnlySpan<byte> values, ReadOnlySpan<TChar> head)
        where TChar : unmanaged => this with { Mark = FormatMarks.Of(values, head.Slice(0, (int)Math.Min(head.Length, Position + 1))) };
}
