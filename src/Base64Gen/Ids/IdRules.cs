using Base64Gen.CompilerServices;
using Base64Gen.Values;

namespace Base64Gen.Ids;

/// <summary>What an id's options and its constructor do on the way between the value in its text and the id.</summary>
internal static class IdRules<TId, TValue>
    where TId : struct, IIdRules<TId, TValue>
    where TValue : unmanaged, IEquatable<TValue>
{
    [MethodImpl(AggressiveInlining)]
    public static bool IsUnset(in TValue value) => Has(IdOptions.NonZero) && value.Equals(default(TValue));

    /// <summary>The value that stands in the text for an id's own.</summary>
    [MethodImpl(AggressiveInlining)]
    public static TValue ToBody(TValue value) => Has(IdOptions.Scramble) ? Encrypt(value) : Reorder(value);

    [MethodImpl(AggressiveInlining)]
    public static TValue FromBody(TValue value) => Has(IdOptions.Scramble) ? Decrypt(value) : Reorder(value);

    /// <summary>A missing key throws for bad text too, so that it never passes for the sender's mistake.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void RequireKey()
    {
        if (Has(IdOptions.Scramble))
            _ = default(TId).ScrambleKey;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool TryFallback(ReadOnlySpan<char> text, out TValue value)
    {
        value = default;
        return Has(IdOptions.Fallback) && text.Length <= FallbackText.MaxLength && default(TId).TryFallback(text, out value);
    }

    [MethodImpl(AggressiveInlining)]
    public static bool TryFallback(ReadOnlySpan<byte> text, out TValue value)
    {
        value = default;
        return Has(IdOptions.Fallback) && TryFallbackAsChars(text, out value);
    }

    public static TId Create(TValue value) =>
        TryCreate(value, out TId id, out Exception? cause) ? id : throw new DecodeException(ErrorOf(value), cause);

    public static DecodeError Validate(TValue value) => TryCreate(value, out _, out _) ? default : ErrorOf(value);

    /// <summary>The cause is what the constructor threw, if it did.</summary>
    public static bool TryCreate(TValue value, out TId id, out Exception? cause)
    {
        id = default;
        cause = null;
        if (IsUnset(value))
            return false;

        try
        {
            id = default(TId).Create(value);
            return true;
        }
        catch (ArgumentException refusal)
        {
            cause = refusal;
            return false;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static bool Has(IdOptions option) => (default(TId).Options & option) != 0;

    private static DecodeError ErrorOf(TValue value) => IsUnset(value) ? Refusals.OfZero : Refusals.OfUsersRule;

    [MethodImpl(NoInlining)]
    private static TValue Encrypt(TValue value) => default(TId).ScrambleKey.Encrypt(value);

    [MethodImpl(NoInlining)]
    private static TValue Decrypt(TValue value) => default(TId).ScrambleKey.Decrypt(value);

    /// <summary>A body is always big-endian, so a little-endian id swaps its Guid's bytes before writing and after reading.</summary>
    [MethodImpl(AggressiveInlining)]
    private static TValue Reorder(TValue value)
    {
        if (Has(IdOptions.LittleEndian))
            Reverse(ref Unsafe.As<TValue, Guid>(ref value));
        return value;
    }

    private static void Reverse(ref Guid value)
    {
        Span<byte> bytes = stackalloc byte[GuidBytes.Size];
        GuidBytes.Write(value, bigEndian: false, bytes);
        value = GuidBytes.Read(bytes, bigEndian: true);
    }

    private static bool TryFallbackAsChars(ReadOnlySpan<byte> text, out TValue value)
    {
        value = default;
        Span<char> chars = stackalloc char[Math.Min(text.Length, FallbackText.MaxLength)];
        return FallbackText.TryDecode(text, chars, out int length) && default(TId).TryFallback(chars.Slice(0, length), out value);
    }
}
