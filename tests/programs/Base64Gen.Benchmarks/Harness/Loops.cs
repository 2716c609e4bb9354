using static Base64Gen.Benchmarks.Operation;

namespace Base64Gen.Benchmarks;

internal interface ILoops
{
    /// <summary>A loop that makes the call so many times, and adds up the lengths.</summary>
    Func<int, int> For(Operation operation, Buffers buffers);
}

/// <summary>The operation is a constant in each loop, so the switch in it folds away.</summary>
internal sealed class Loops<TCalls> : ILoops
    where TCalls : struct, ICalls
{
    public Func<int, int> For(Operation operation, Buffers buffers) => operation switch
    {
        EncodeUtf8 => times => Repeat(EncodeUtf8, buffers, times),
        EncodeChars => times => Repeat(EncodeChars, buffers, times),
        DecodeUtf8 => times => Repeat(DecodeUtf8, buffers, times),
        DecodeChars => times => Repeat(DecodeChars, buffers, times),
        EncodeToString => times => Repeat(EncodeToString, buffers, times),
        DecodeToArray => times => Repeat(DecodeToArray, buffers, times),
        IsValidUtf8 => times => Repeat(IsValidUtf8, buffers, times),
        WriteUtf8 => times => Repeat(WriteUtf8, buffers, times),
        _ => times => Repeat(ReadUtf8, buffers, times),
    };

    [MethodImpl(AggressiveInlining)]
    private static int Repeat(Operation operation, Buffers buffers, int times)
    {
        int total = 0;
        for (int i = 0; i < times; i++)
        {
            total += operation switch
            {
                EncodeUtf8 => TCalls.EncodeUtf8(buffers),
                EncodeChars => TCalls.EncodeChars(buffers),
                DecodeUtf8 => TCalls.DecodeUtf8(buffers),
                DecodeChars => TCalls.DecodeChars(buffers),
                EncodeToString => TCalls.EncodeToString(buffers),
                DecodeToArray => TCalls.DecodeToArray(buffers),
                IsValidUtf8 => TCalls.IsValidUtf8(buffers),
                WriteUtf8 => TCalls.WriteUtf8(buffers),
                _ => TCalls.ReadUtf8(buffers),
            };
        }

        return total;
    }
}
