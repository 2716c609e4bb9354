using System;
using Base64Gen;

namespace Consumer
{
    /// <summary>A Guid in one block.</summary>
    [Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
    public readonly partial struct UserId
    {
        /// <summary>Wraps a value.</summary>
        public UserId(Guid value) => Value = value;

        /// <summary>The value.</summary>
        public Guid Value { get; }
    }

    /// <summary>An integer, in a generic type.</summary>
    [Alphabet(Preset.Base32Crockford), EncodedId(Prefix = "ORD-", MinLength = 6, CheckSymbols = 1)]
    public readonly partial struct OrderId<T>
    {
        /// <summary>Wraps a value.</summary>
        public OrderId(long value) => Value = value;

        /// <summary>The value.</summary>
        public long Value { get; }
    }

    /// <summary>A code in groups.</summary>
    [Alphabet(Preset.Base32Crockford), RandomCode(18, CheckSymbols = 2, GroupLength = 5)]
    public static partial class LicenceKey { }
}
