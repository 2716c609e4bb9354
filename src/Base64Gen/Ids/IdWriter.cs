using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Writes the text of an id.</summary>
internal static class IdWriter<TLayout, TValue, TBody, TChar>
    where TLayout : struct, ITextFormat
    where TValue : struct
    where TBody : struct, IBody<TValue>
    where TChar : unmanaged
{
    /// <summary>Returns the length, or 0 if there is no room.</summary>
    [MethodImpl(NoInlining | Jit.Optimize)]
    public static int Write(in TValue value, Span<TChar> destination)
    {
        uint bodyStart = (uint)Layout<TLayout>.PrefixLength;
        uint bodyLength = (uint)default(TBody).Length(value);
        if (bodyStart + bodyLength + (uint)Layout<TLayout>.Checks > (uint)destination.Length)
            return 0;

        default(TBody).Write(value, Unchecked.Slice(destination, bodyStart, bodyLength));
        return Frame(destination, bodyLength);
    }

    /// <summary>Puts the prefix and the check symbols around a body that stands in its place, and returns the whole length.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Frame(Span<TChar> text, uint bodyLength)
    {
        uint bodyStart = (uint)Layout<TLayout>.PrefixLength;
        uint checks = (uint)Layout<TLayout>.Checks;
        Prefix<TLayout, TChar>.Write(text);
        CheckSymbols<TLayout>.Write<TChar>(Unchecked.Slice(text, bodyStart, bodyLength), Unchecked.Slice(text, bodyStart + bodyLength, checks));
        return (int)(bodyStart + bodyLength + checks);
    }
}
