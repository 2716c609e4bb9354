using System.Linq.Expressions;
using System.Reflection;

namespace Base64Gen.Testing;

/// <summary>Finds a type's methods, generated or the user's, and builds calls to them. Reflection alone cannot pass a span.</summary>
internal static class Methods
{
    private const BindingFlags Own = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The static or instance methods of a name, with the explicit implementations of interfaces, in a fixed order.</summary>
    public static IEnumerable<MethodInfo> Named(Type type, BindingFlags scope, params string[] names) => type.GetMethods(Own | scope)
        .Where(method => names.Contains(method.Name.Split('.')[^1]) && !method.IsGenericMethod)
        .Where(method => method.GetCustomAttribute<ObsoleteAttribute>() is not { IsError: true })
        .OrderBy(method => !method.IsPublic)
        .ThenBy(Describe, StringComparer.Ordinal);

    /// <summary>Gives each parameter the argument of its type. It is null if a parameter has another type, or repeats one.</summary>
    public static Expression? Call(Expression? target, MethodInfo method, params Expression[] available)
    {
        Expression? ArgumentFor(ParameterInfo parameter) => available.FirstOrDefault(argument =>
            parameter.IsOut
                ? argument is ParameterExpression && argument.Type == parameter.ParameterType.GetElementType()
                : argument is not ParameterExpression && argument.Type == parameter.ParameterType);

        Expression[] arguments = [.. method.GetParameters().Select(ArgumentFor).OfType<Expression>().Distinct()];
        return arguments.Length == method.GetParameters().Length ? Expression.Call(target, method, arguments) : null;
    }

    /// <summary>As in <c>TryParse(ReadOnlySpan&lt;Char&gt;, out UserId)</c>.</summary>
    public static string Describe(MethodInfo method)
    {
        static string Describe(ParameterInfo parameter) => parameter.IsOut
            ? "out " + TypeName.Of(parameter.ParameterType.GetElementType()!)
            : TypeName.Of(parameter.ParameterType);

        return $"{method.Name.Split('.')[^1]}({string.Join(", ", method.GetParameters().Select(Describe))})";
    }
}
