using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Writes the text of an id.</summary>
internal static class IdWriter<TLayout, TValue, TChar>
    where TLayout : struct, ITextFormat
    where TValue : unmanaged
    where TChar : unmanaged
{
    /// <summary>Returns the length. If there is no room it writes nothing and returns 0, since no text is empty.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int Write(in TValue value, Span<TChar> destination)
    {
        uint bodyStart = (uint)Layout<TLayout>.PrefixLength;
        uint bodyLength = (uint)BodyLength(value);
        uint checks = (uint)Layout<TLayout>.Checks;
        uint length = bodyStart + bodyLength + checks;
        if (length > (uint)destination.Length)
            return 0;

        Span<TChar> body = Unchecked.Slice(destination, bodyStart, bodyLength);
        if (typeof(TValue) == typeof(Guid))
            GuidBody<TLayout, TChar>.Write(Unsafe.As<TValue, Guid>(ref Unsafe.AsRef(in value)), body);
        else
            Digits<TLayout>.Write(IntegerBits<TValue>.Widen(value), body);

        Prefix<TLayout, TChar>.Write(destination);
        CheckSymbols<TLayout>.Write<TChar>(body, Unchecked.Slice(destination, bodyStart + bodyLength, checks));
        return (int)length;
    }

    [MethodImpl(AggressiveInlining)]
    private static int BodyLength(in TValue value)
    {
        if (typeof(TValue) == typeof(Guid))
            return Layout<TLayout>.MaxBody;
        return Math.Max(Layout<TLayout>.MinBody, Digits<TLayout>.Count(IntegerBits<TValue>.Widen(value)));
    }
}
