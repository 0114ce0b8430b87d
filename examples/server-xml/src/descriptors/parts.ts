// What the elements of the Servlet descriptor share, from 2.3 to 6.1.
import * as z from 'zod';

/** A value is an element of its own. Tomcat would not see an attribute in its place. */
export const text: z.ZodString = z.string().meta({ xml: { as: 'element' } });
/** One of the few attributes. */
export const attribute: z.ZodOptional<z.ZodString> = z
  .string()
  .meta({ xml: { as: 'attribute' } })
  .optional();
export const maybe: z.ZodOptional<z.ZodString> = text.optional();
export const texts: z.ZodArray<z.ZodString> = z.array(text);
export const flag: z.ZodOptional<z.ZodBoolean> = z
  .boolean()
  .meta({ xml: { as: 'element', empty: 'absent' } })
  .optional();
export const whole: z.ZodOptional<z.ZodInt> = z
  .int()
  .meta({ xml: { as: 'element', empty: 'absent' } })
  .optional();

const icon = z.object({ id: attribute, smallIcon: maybe, largeIcon: maybe });
/** Any element may have an `id`, and most a description. */
export const described = { id: attribute, description: texts, displayName: texts, icon: z.array(icon) };
export const params = z.array(z.object({ ...described, paramName: text, paramValue: maybe }));

const injected = {
  ...described,
  mappedName: maybe,
  lookupName: maybe,
  injectionTarget: z.array(z.object({ injectionTargetClass: text, injectionTargetName: text })),
};
const property = z.array(z.object({ id: attribute, name: text, value: text }));
const callbacks = z.array(z.object({ ...described, lifecycleCallbackClass: maybe, lifecycleCallbackMethod: text }));
const ejb = { ...injected, ejbRefName: text, ejbRefType: maybe, ejbLink: maybe };
const handler = z.array(
  z.object({
    ...described,
    handlerName: text,
    handlerClass: text,
    initParam: params,
    soapHeader: texts,
    soapRole: texts,
    portName: texts,
  }),
);
const pool = { maxPoolSize: whole, minPoolSize: whole };
const defined = { ...described, name: text, property };
const managed = { ...defined, qualifier: texts, contextServiceRef: maybe, virtual: flag };
const executors = z.array(z.object({ ...managed, maxAsync: whole, hungTaskThreshold: whole }));

/** The entries of an application's JNDI environment. */
export const environment = {
  envEntry: z.array(z.object({ ...injected, envEntryName: text, envEntryType: maybe, envEntryValue: maybe })),
  ejbRef: z.array(z.object({ ...ejb, home: maybe, remote: maybe })),
  ejbLocalRef: z.array(z.object({ ...ejb, localHome: maybe, local: maybe })),
  serviceRef: z.array(
    z.object({
      ...injected,
      serviceRefName: text,
      serviceInterface: maybe,
      serviceRefType: maybe,
      wsdlFile: maybe,
      jaxrpcMappingFile: maybe,
      serviceQname: maybe,
      portComponentRef: z.array(
        z.object({
          id: attribute,
          serviceEndpointInterface: text,
          enableMtom: flag,
          mtomThreshold: whole,
          addressing: z.object({ enabled: flag, required: flag, responses: maybe }).optional(),
          respectBinding: z.object({ enabled: flag }).optional(),
          portComponentLink: maybe,
        }),
      ),
      handler,
      handlerChains: z
        .array(
          z.object({
            id: attribute,
            serviceNamePattern: maybe,
            portNamePattern: maybe,
            protocolBindings: maybe,
            handler,
          }),
        )
        .meta({ xml: { item: 'handler-chain' } }),
    }),
  ),
  resourceRef: z.array(
    z.object({ ...injected, resRefName: text, resType: maybe, resAuth: maybe, resSharingScope: maybe }),
  ),
  resourceEnvRef: z.array(z.object({ ...injected, resourceEnvRefName: text, resourceEnvRefType: maybe })),
  messageDestinationRef: z.array(
    z.object({
      ...injected,
      messageDestinationRefName: text,
      messageDestinationType: maybe,
      messageDestinationUsage: maybe,
      messageDestinationLink: maybe,
    }),
  ),
  messageDestination: z.array(z.object({ ...injected, messageDestinationName: text })),
  persistenceContextRef: z.array(
    z.object({
      ...injected,
      persistenceContextRefName: text,
      persistenceUnitName: maybe,
      persistenceContextType: maybe,
      persistenceContextSynchronization: maybe,
      persistenceProperty: property,
    }),
  ),
  persistenceUnitRef: z.array(z.object({ ...injected, persistenceUnitRefName: text, persistenceUnitName: maybe })),
  postConstruct: callbacks,
  preDestroy: callbacks,
  dataSource: z.array(
    z.object({
      ...defined,
      ...pool,
      className: maybe,
      serverName: maybe,
      portNumber: whole,
      databaseName: maybe,
      url: maybe,
      user: maybe,
      password: maybe,
      loginTimeout: whole,
      transactional: flag,
      isolationLevel: maybe,
      initialPoolSize: whole,
      maxIdleTime: whole,
      maxStatements: whole,
    }),
  ),
  jmsConnectionFactory: z.array(
    z.object({
      ...defined,
      ...pool,
      interfaceName: maybe,
      className: maybe,
      resourceAdapter: maybe,
      user: maybe,
      password: maybe,
      clientId: maybe,
      transactional: flag,
    }),
  ),
  jmsDestination: z.array(
    z.object({ ...defined, interfaceName: maybe, className: maybe, resourceAdapter: maybe, destinationName: maybe }),
  ),
  mailSession: z.array(
    z.object({
      ...defined,
      storeProtocol: maybe,
      storeProtocolClass: maybe,
      transportProtocol: maybe,
      transportProtocolClass: maybe,
      host: maybe,
      user: maybe,
      password: maybe,
      from: maybe,
    }),
  ),
  connectionFactory: z.array(
    z.object({ ...defined, ...pool, interfaceName: maybe, resourceAdapter: maybe, transactionSupport: maybe }),
  ),
  administeredObject: z.array(z.object({ ...defined, interfaceName: maybe, className: maybe, resourceAdapter: maybe })),
  contextService: z.array(
    z.object({ ...defined, qualifier: texts, cleared: texts, propagated: texts, unchanged: texts }),
  ),
  managedExecutor: executors,
  managedScheduledExecutor: executors,
  managedThreadFactory: z.array(z.object({ ...managed, priority: whole })),
};
