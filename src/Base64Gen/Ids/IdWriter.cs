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
        uint checks = (uint)Layout<TLayout>.Checks;
        uint length = bodyStart + bodyLength + checks;
        if (length > (uint)destination.Length)
            return 0;

        Span<TChar> body = Unchecked.Slice(destination, bodyStart, bodyLength);
        default(TBody).Write(value, body);
        Prefix<TLayout, TChar>.Write(destination);
        CheckSymbols<TLayout>.Write<TChar>(body, Unchecked.Slice(destination, bodyStart + bodyLength, checks));
        return (int)length;
    }
}
