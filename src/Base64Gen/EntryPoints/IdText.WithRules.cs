using System.ComponentModel;
using Base64Gen.Ids;

namespace Base64Gen.CompilerServices;

/// <summary>What the members of an id with <see cref="IIdRules"/> call. For generated code only.</summary>
/// <remarks>It wraps <see cref="IdText{TFormat, TValue}"/>, which every other id calls directly.</remarks>
/// <typeparam name="TFormat">The generated constants.</typeparam>
/// <typeparam name="TValue">The type of the id's value.</typeparam>
/// <typeparam name="TId">The id.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IdText<TFormat, TValue, TId>
    where TFormat : struct, ITextFormat
    where TValue : unmanaged, IEquatable<TValue>
    where TId : struct, IIdRules<TId, TValue>
{
    /// <summary>Writes the text into a new string. That of an id which is not set is empty.</summary>
    public static string Format(in TValue value) =>
        IdRules<TId, TValue>.IsUnset(value) ? "" : IdText<TFormat, TValue>.Format(IdRules<TId, TValue>.ToBody(value));

    /// <summary>Writes the text, or nothing if there is no room.</summary>
    public static bool TryFormat(in TValue value, Span<char> destination, out int written)
    {
        written = 0;
        return IdRules<TId, TValue>.IsUnset(value)
            || IdText<TFormat, TValue>.TryFormat(IdRules<TId, TValue>.ToBody(value), destination, out written);
    }

    /// <summary>Writes the text in UTF-8, or nothing if there is no room.</summary>
    public static bool TryFormat(in TValue value, Span<byte> destination, out int written)
    {
        written = 0;
        return IdRules<TId, TValue>.IsUnset(value)
            || IdText<TFormat, TValue>.TryFormat(IdRules<TId, TValue>.ToBody(value), destination, out written);
    }

    /// <summary>Reads a text, or throws.</summary>
    public static TId Parse(ReadOnlySpan<char> text) => TryRead(text, out TValue value)
        ? IdRules<TId, TValue>.Create(value)
        : throw new DecodeException(IdText<TFormat, TValue>.Validate(text));

    /// <summary>Reads a text in UTF-8, or throws.</summary>
    public static TId Parse(ReadOnlySpan<byte> text) => TryRead(text, out TValue value)
        ? IdRules<TId, TValue>.Create(value)
        : throw new DecodeException(IdText<TFormat, TValue>.Validate(text));

    /// <summary>Reads a text, or returns false.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out TId id)
    {
        id = default;
        return TryRead(text, out TValue value) && IdRules<TId, TValue>.TryCreate(value, out id, out _);
    }

    /// <summary>Reads a text in UTF-8, or returns false.</summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out TId id)
    {
        id = default;
        return TryRead(text, out TValue value) && IdRules<TId, TValue>.TryCreate(value, out id, out _);
    }

    /// <summary>The first fault in a text.</summary>
    public static DecodeError Validate(ReadOnlySpan<char> text) =>
        TryRead(text, out TValue value) ? IdRules<TId, TValue>.Validate(value) : IdText<TFormat, TValue>.Validate(text);

    /// <summary>The first fault in a text in UTF-8.</summary>
    public static DecodeError Validate(ReadOnlySpan<byte> text) =>
        TryRead(text, out TValue value) ? IdRules<TId, TValue>.Validate(value) : IdText<TFormat, TValue>.Validate(text);

    private static bool TryRead(ReadOnlySpan<char> text, out TValue value)
    {
        IdRules<TId, TValue>.RequireKey();
        if (!IdText<TFormat, TValue>.TryParse(text, out value))
            return IdRules<TId, TValue>.TryFallback(text, out value);

        value = IdRules<TId, TValue>.FromBody(value);
        return true;
    }

    private static bool TryRead(ReadOnlySpan<byte> text, out TValue value)
    {
        IdRules<TId, TValue>.RequireKey();
        if (!IdText<TFormat, TValue>.TryParse(text, out value))
            return IdRules<TId, TValue>.TryFallback(text, out value);

        value = IdRules<TId, TValue>.FromBody(value);
        return true;
    }
}
