using System.Diagnostics;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.FirstCalls;

namespace Base64Gen.Tests;

/// <summary>Codecs that tell which path did their work. No path can convert without the alphabet's tables, so they see who asks.</summary>
internal static class WatchedCodec
{
    private static readonly Lock TagLock = new();
    private static readonly ThreadLocal<HashSet<CodePath>> Readers = new();
    private static Type s_lastTag = typeof(int);

    [ThreadStatic]
    private static int s_lookups;

    /// <summary>Calls are counted for each type of constants, so a new type makes a codec that nobody has called.</summary>
    public static Codec Like(Codec codec)
    {
        lock (TagLock)
        {
            s_lastTag = typeof(ValueTuple<>).MakeGenericType(s_lastTag);
            Type kernel = typeof(Kernel<>).MakeGenericType(typeof(Watched<,>).MakeGenericType(codec.Alphabet.GetType(), s_lastTag));
            return (Codec)kernel.GetProperty(nameof(Kernel<>.Instance)).GetValue(null);
        }
    }

    public static HashSet<CodePath> PathsTakenBy(Action calls)
    {
        HashSet<CodePath> paths = Readers.Value = [];
        try
        {
            calls();
            return paths;
        }
        finally
        {
            Readers.Value = null;
        }
    }

    /// <summary>How often the calls ask for the table of symbols or for that of values.</summary>
    public static int LookupsBy(Action calls)
    {
        s_lookups = 0;
        calls();
        return s_lookups;
    }

    private static ReadOnlySpan<byte> NoteLookup(ReadOnlySpan<byte> table)
    {
        s_lookups++;
        return NoteReader(table);
    }

    private static ReadOnlySpan<byte> NoteReader(ReadOnlySpan<byte> table)
    {
        Readers.Value?.Add(new StackTrace().GetFrames().Any(IsFirstCallCode) ? CodePath.FirstCalls : CodePath.Kernels);
        return table;
    }

    private static bool IsFirstCallCode(StackFrame frame) => frame.GetMethod()?.DeclaringType?.Namespace == typeof(PlainAlphabet).Namespace;

    private readonly struct Watched<TAlphabet, TTag> : IAlphabet
        where TAlphabet : struct, IAlphabet
    {
        public AlphabetTraits Traits => default(TAlphabet).Traits;

        public int Radix => default(TAlphabet).Radix;

        public int GroupBytes => default(TAlphabet).GroupBytes;

        public int GroupSymbols => default(TAlphabet).GroupSymbols;

        public int LineLength => default(TAlphabet).LineLength;

        public ReadOnlySpan<byte> Symbols => NoteLookup(default(TAlphabet).Symbols);

        public ReadOnlySpan<byte> Values => NoteLookup(default(TAlphabet).Values);

        public ReadOnlySpan<byte> Punctuation => default(TAlphabet).Punctuation;

        public ReadOnlySpan<byte> Plan => NoteReader(default(TAlphabet).Plan);
    }
}
