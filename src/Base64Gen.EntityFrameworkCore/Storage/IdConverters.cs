using System.Reflection;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Base64Gen.EntityFrameworkCore.Storage;

/// <summary>Makes the converters of an id. A compiled model holds their expressions as C#, so those call only public members.</summary>
internal static class IdConverters
{
    public static ValueConverter ToValue(EncodedIdInfo id) => Call(nameof(CreateForValue), id.Type, id.ValueType);

    public static ValueConverter ToText(EncodedIdInfo id) => Call(nameof(CreateForText), id.Type);

    private static ValueConverter Call(string method, params Type[] typeArguments) => (ValueConverter)typeof(IdConverters)
        .GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)!
        .MakeGenericMethod(typeArguments)
        .Invoke(null, null)!;

    private static ValueConverter<TId, TValue> CreateForValue<TId, TValue>()
        where TId : struct, IFormattable
        where TValue : notnull =>
        new(id => StoredId<TId>.ToValue<TValue>(id), value => StoredId<TId>.FromValue(value));

    private static ValueConverter<TId, string> CreateForText<TId>()
        where TId : struct, IFormattable =>
        new(id => StoredId<TId>.ToText(id), text => StoredId<TId>.FromText(text));
}
