#if NET
using System.Diagnostics.CodeAnalysis;
#endif
using System.Reflection;
using System.Runtime.ExceptionServices;
using Base64Gen.CompilerServices;
using Base64Gen.Ids;

namespace Base64Gen.IdInfo;

/// <summary>An id that cannot describe itself to this library: one compiled with version 1.1.0, or with the other package.</summary>
#if NET
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Create throws if trimming removed a member that is needed.")]
#endif
internal sealed class ReflectedIdInfo(Type type, PropertyInfo value, ConstructorInfo constructor, MethodInfo parse)
    : EncodedIdInfo(type, value.PropertyType, Constant(type, nameof(Pattern), ""), Constant(type, nameof(MaxLength), LayoutLimits.IdLength))
{
    private const BindingFlags AnyAccess = BindingFlags.Public | BindingFlags.NonPublic;

    private readonly object _anyId = DefaultId.Boxed(type);

    public static ReflectedIdInfo Create(Type type)
    {
        PropertyInfo value = type.GetProperty("Value", AnyAccess | BindingFlags.Instance) ?? throw Trimmed(type);
        ConstructorInfo? constructor = type.GetConstructors(AnyAccess | BindingFlags.Instance)
            .Where(each => TakesOnly(each.GetParameters(), value.PropertyType))
            .OrderBy(each => each.GetParameters().Length)
            .FirstOrDefault();
        MethodInfo? parse = ParseOf(IdTypes.ContractOf(type)!);
        return new(type, value, constructor ?? throw Trimmed(type), parse ?? throw Trimmed(type));
    }

    private protected override object Wrap(object value)
    {
        object?[] arguments = [value, .. constructor.GetParameters().Skip(1).Select(optional => optional.DefaultValue)];
        return Call(() => constructor.Invoke(arguments));
    }

    private protected override object Unwrap(object id) => Call(() => value.GetValue(id));

    private protected override object Read(string text) => Call(() => parse.Invoke(_anyId, [text]));

    private static MethodInfo? ParseOf(Type contract) => contract.GetMethod(nameof(IEncodedId.Parse), [typeof(string)]);

    private static bool TakesOnly(ParameterInfo[] parameters, Type valueType) =>
        parameters.Length > 0
        && (parameters[0].ParameterType == valueType || parameters[0].ParameterType == valueType.MakeByRefType())
        && parameters.Skip(1).All(parameter => parameter.IsOptional);

    /// <summary>The user may have given the name to another kind of member. Then only what holds for every id is known.</summary>
    private static T Constant<T>(Type type, string name, T ofAnyId) =>
        type.GetField(name, AnyAccess | BindingFlags.Static)?.GetValue(null) is T constant ? constant : ofAnyId;

    private static object Call(Func<object?> member)
    {
        try
        {
            return member()!;
        }
        catch (TargetInvocationException error) when (error.InnerException is { } cause)
        {
            ExceptionDispatchInfo.Capture(cause).Throw();
            throw;
        }
    }

    public static InvalidOperationException Trimmed(Type type) => new(
        $"Trimming removed members of the id {type}. Compile it with this version of {typeof(EncodedIdInfo).Assembly.GetName().Name}.");
}
